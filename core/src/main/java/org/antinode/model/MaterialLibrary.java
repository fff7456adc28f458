package org.antinode.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.antinode.input.InputError;
import org.antinode.input.Words;

/** Typical materials by name. docs/materials.md lists the values with their sources. */
public final class MaterialLibrary {
    private static final List<String> NAMES = new ArrayList<>();
    private static final Map<String, Material> BY_FOLDED_NAME = new HashMap<>();
    private static final Map<String, String> NAME_BY_FOLDED_NAME = new HashMap<>();

    static {
        add(isotropic(200e9, 80e9, 7850), "steel", "structural steel", "mild steel");
        add(isotropic(200e9, 77e9, 8000), "stainless steel", "stainless");
        add(isotropic(120e9, 45e9, 7200), "cast iron");
        add(isotropic(70e9, 26e9, 2700), "aluminium", "aluminum");
        add(isotropic(110e9, 44e9, 4500), "titanium");
        add(isotropic(130e9, 48e9, 8960), "copper");
        add(isotropic(100e9, 37e9, 8530), "brass");
        add(isotropic(210e9, 83e9, 8900), "nickel alloy");
        add(isotropic(2.9e9, 1.1e9, 1380), "PVC");
        add(Material.of(30e9, 2320).withPoisson(Material.DEFAULT_POISSON), "concrete", "high-strength concrete");
        add(Material.of(13e9, 525), "Douglas fir");
        add(Material.of(3e9, 1050).withPoisson(Material.DEFAULT_POISSON), "polystyrene");
        add(isotropic(190e9, 72e9, 7800).withStrength(2170e6), "music wire", "piano wire");
        add(Material.ofDensity(1300), "gut");
        add(Material.ofDensity(1100), "nylon");
        add(Material.ofDensity(1800), "fluorocarbon");
    }

    private MaterialLibrary() {}

    /** Every material's usual name. */
    public static List<String> names() {
        return List.copyOf(NAMES);
    }

    /** The names of the materials that have all the values that a member of this kind needs. */
    public static List<String> namesFor(Kind kind) {
        List<String> fitting = new ArrayList<>(NAMES);
        fitting.removeIf(name -> !serves(named(name), kind));
        return fitting;
    }

    /** The usual name of the material that {@code name} stands for, if it stands for any. */
    public static Optional<String> usualName(String name) {
        return Optional.ofNullable(NAME_BY_FOLDED_NAME.get(Words.fold(name)));
    }

    /** The material of this name; an {@link InputError} if the library has none. */
    public static Material named(String name) {
        Material material = BY_FOLDED_NAME.get(Words.fold(name));
        if (material == null) {
            throw Words.unknown("", "material", name, NAMES);
        }
        return material;
    }

    /** The material of this name; an {@link InputError} also if it lacks a value that the kind needs. */
    public static Material named(String name, Kind kind) {
        Material material = named(name);
        if (!serves(material, kind)) {
            String missing = kind == Kind.SHAFT ? "G" : "E";
            throw new InputError(
                    "",
                    "The library has no " + missing + " for " + Words.quote(name) + ". Give the material's own values: "
                            + missing + " and density.");
        }
        return material;
    }

    // Wood's G does not follow from its E, so a shaft gets no default from the library.
    private static boolean serves(Material material, Kind kind) {
        return kind == Kind.SHAFT
                ? material.hasShearData()
                : kind == Kind.STRING || material.youngsModulus().isPresent();
    }

    private static Material isotropic(double youngsModulus, double shearModulus, double density) {
        return Material.of(youngsModulus, density).withShearModulus(shearModulus);
    }

    private static void add(Material material, String... names) {
        NAMES.add(names[0]);
        for (String name : names) {
            BY_FOLDED_NAME.put(Words.fold(name), material);
            NAME_BY_FOLDED_NAME.put(Words.fold(name), names[0]);
        }
    }
}
