package org.antinode.model;

/** A cross-section. All dimensions are in metres and above zero; a beam bends across the height. */
public sealed interface Section
        permits Section.Rectangle, Section.Circle, Section.Tube, Section.Box, Section.IBeam, Sandwich, CustomSection {

    /** In m². */
    double area();

    /** The second moment of area for bending, in m⁴. */
    double secondMoment();

    /** The second moment of area for bending in the other plane, in m⁴. */
    double lateralSecondMoment();

    /** The torsion constant J, in m⁴. */
    double torsionConstant();

    /** The size in the plane of bending, in m. */
    double depth();

    /** The polar second moment of area, in m⁴. */
    default double polarMoment() {
        return secondMoment() + lateralSecondMoment();
    }

    /** A solid rectangle. Its torsion constant is the sum of Saint-Venant's series. */
    record Rectangle(double width, double height) implements Section {
        /** The sum of 1/n⁵ over odd n: 31 ζ(5) / 32. */
        private static final double ODD_ZETA_5 = 1.0045237627951396;

        public Rectangle {
            Check.positive("width", width);
            Check.positive("height", height);
        }

        @Override
        public double area() {
            return width * height;
        }

        @Override
        public double secondMoment() {
            return area() * height * height / 12;
        }

        @Override
        public double lateralSecondMoment() {
            return area() * width * width / 12;
        }

        @Override
        public double torsionConstant() {
            double longer = Math.max(width, height);
            double shorter = Math.min(width, height);
            double sum = ODD_ZETA_5;
            for (int n = 1; n <= 11; n += 2) {
                double decay = Math.exp(-n * Math.PI * longer / shorter);
                sum -= 2 * decay / (1 + decay) / Math.pow(n, 5); // 1 − tanh, which vanishes quickly
            }
            return area() * shorter * shorter / 3 * (1 - 192 * shorter / (Math.pow(Math.PI, 5) * longer) * sum);
        }

        @Override
        public double depth() {
            return height;
        }
    }

    /** A solid circle. */
    record Circle(double diameter) implements Section {
        public Circle {
            Check.positive("diameter", diameter);
        }

        @Override
        public double area() {
            return Math.PI / 4 * diameter * diameter;
        }

        @Override
        public double secondMoment() {
            return area() * diameter * diameter / 16;
        }

        @Override
        public double lateralSecondMoment() {
            return secondMoment();
        }

        @Override
        public double torsionConstant() {
            return polarMoment();
        }

        @Override
        public double depth() {
            return diameter;
        }
    }

    /** A round tube, by its outer diameter. */
    record Tube(double diameter, double wall) implements Section {
        public Tube {
            Check.positive("diameter", diameter);
            Check.atMost("wall", Check.positive("wall", wall), diameter / 2, "half the diameter");
        }

        @Override
        public double area() {
            return Math.PI * wall * (diameter - wall);
        }

        @Override
        public double secondMoment() {
            double bore = diameter - 2 * wall;
            return area() * (diameter * diameter + bore * bore) / 16;
        }

        @Override
        public double lateralSecondMoment() {
            return secondMoment();
        }

        @Override
        public double torsionConstant() {
            return polarMoment();
        }

        @Override
        public double depth() {
            return diameter;
        }
    }

    /** A rectangular tube, by its outer sizes. Its torsion constant is Bredt's, for thin walls. */
    record Box(double width, double height, double wall) implements Section {
        public Box {
            double smaller = Math.min(Check.positive("width", width), Check.positive("height", height));
            Check.atMost("wall", Check.positive("wall", wall), smaller / 2, "half the smaller side");
        }

        @Override
        public double area() {
            return 2 * wall * (width + height - 2 * wall);
        }

        @Override
        public double secondMoment() {
            return flanged(width, height, 2 * wall, wall);
        }

        @Override
        public double lateralSecondMoment() {
            return flanged(/* width= */ height, /* height= */ width, 2 * wall, wall);
        }

        @Override
        public double torsionConstant() {
            double enclosed = (width - wall) * (height - wall);
            return 2 * wall * enclosed * enclosed / (width + height - 2 * wall);
        }

        @Override
        public double depth() {
            return height;
        }
    }

    /** An I-section without fillets; web and flange are thicknesses. Its torsion constant is that of thin plates. */
    record IBeam(double width, double height, double web, double flange) implements Section {
        public IBeam {
            Check.positive("width", width);
            Check.positive("height", height);
            Check.atMost("web", Check.positive("web", web), width, "the width");
            Check.atMost("flange", Check.positive("flange", flange), height / 2, "half the height");
        }

        @Override
        public double area() {
            return 2 * width * flange + web * (height - 2 * flange);
        }

        @Override
        public double secondMoment() {
            return flanged(width, height, web, flange);
        }

        @Override
        public double lateralSecondMoment() {
            return (2 * flange * width * width * width + (height - 2 * flange) * web * web * web) / 12;
        }

        @Override
        public double torsionConstant() {
            return (2 * width * flange * flange * flange + (height - flange) * web * web * web) / 3;
        }

        @Override
        public double depth() {
            return height;
        }
    }

    /** Two flanges and a web, summed rather than subtracted so that a thin wall loses no digits. */
    private static double flanged(double width, double height, double web, double flange) {
        double between = height - 2 * flange;
        double arm = height - flange;
        return width * flange * (flange * flange / 6 + arm * arm / 2) + web * between * between * between / 12;
    }
}
