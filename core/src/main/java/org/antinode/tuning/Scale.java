package org.antinode.tuning;

import java.util.List;
import org.antinode.model.Check;

/**
 * The frequency of every note.
 *
 * @param a4 in Hz, above zero
 */
public record Scale(double a4, Temperament temperament) {
    /** Equal temperament at 440 Hz. */
    public static final Scale CONCERT = new Scale(440, Temperament.EQUAL);

    public Scale {
        Check.positive("a4", a4);
    }

    /** How far a frequency is above a reference, in hundredths of an equal semitone. */
    public static double cents(double hz, double reference) {
        return 1200 * Math.log(hz / reference) / Math.log(2);
    }

    /** In Hz. */
    public double frequency(Note note) {
        if (temperament == Temperament.EQUAL) {
            return a4 * Math.pow(2, note.semitones() / 12.0);
        }
        int octaves = (note.semitones() - 7 * note.fifths()) / 12;
        return a4 * Math.pow(1.5, note.fifths()) * Math.pow(2, octaves);
    }

    /** The note nearest to a frequency in Hz. A black key is spelt with a sharp, unless its flat is nearer. */
    public Note nearest(double hz) {
        int key = (int) Math.floor(cents(hz, a4) / 100 + 0.5);
        Note best = Note.ofKey(key);
        for (int near = key - 1; near <= key + 1; near++) {
            for (Note note : List.of(Note.ofKey(near), Note.ofKey(near).asFlat())) {
                best = Math.abs(cents(hz, frequency(note))) < Math.abs(cents(hz, frequency(best))) ? note : best;
            }
        }
        return best;
    }
}
