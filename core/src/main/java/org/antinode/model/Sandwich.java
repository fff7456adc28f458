package org.antinode.model;

/**
 * Two faces of the segment's material on a core, such as honeycomb. The methods of {@link Section} describe the faces
 * alone; {@link #coreSection()} adds to them with its own material.
 *
 * @param face the thickness of one face, in m
 * @param core the thickness of the core, in m
 */
public record Sandwich(double width, double face, double core, Material coreMaterial) implements Section {
    public Sandwich {
        Check.positive("width", width);
        Check.positive("face", face);
        Check.positive("core", core);
    }

    /** The core as a section of its own. */
    public Section coreSection() {
        return new Section.Rectangle(width, core);
    }

    @Override
    public double area() {
        return 2 * width * face;
    }

    @Override
    public double secondMoment() {
        return area() * (face * face / 12 + spacing() * spacing() / 4);
    }

    @Override
    public double lateralSecondMoment() {
        return area() * width * width / 12;
    }

    /** That of the two faces on their own, with no core to join them. */
    @Override
    public double torsionConstant() {
        return 2 * new Section.Rectangle(width, face).torsionConstant();
    }

    @Override
    public double depth() {
        return core + 2 * face;
    }

    /** The distance between the faces' mid-planes, in m. */
    public double spacing() {
        return core + face;
    }

    /**
     * The torsional rigidity that joining the faces adds, for thin faces: their shear flow builds up from each edge, as
     * fast as the core can carry it across.
     */
    double joinedRigidity(double faceModulus, double coreModulus) {
        double reach = width * Math.sqrt(coreModulus / (2 * faceModulus * face * core));
        double decay = Math.exp(-2 * reach);
        double share = reach < 1e-3 ? reach * reach / 3 : 1 - (1 - decay) / (1 + decay) / reach;
        return faceModulus * area() * spacing() * spacing() * share;
    }
}
