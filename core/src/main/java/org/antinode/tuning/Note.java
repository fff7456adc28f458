package org.antinode.tuning;

import java.util.List;
import org.antinode.input.InputError;
import org.antinode.input.Words;

/**
 * A note in scientific pitch notation, where middle C is C4. Its spelling matters: in pure fifths A♯ is not B♭.
 *
 * @param fifths its place on the line of fifths, from A
 * @param semitones its distance from A4 on a keyboard
 */
public record Note(int fifths, int semitones) {
    /** The note that instruments tune to. */
    public static final Note A4 = new Note(0, 0);

    private static final String LINE_OF_FIFTHS = "FCGDAEB";
    private static final int PLACE_OF_A = 4;
    private static final int SEMITONES_FROM_C0 = 57;

    public Note {
        if (Math.floorMod(7 * fifths - semitones, 12) != 0) {
            throw new InputError("", "No note lies at these fifths and semitones from A4. Use Note.parse.");
        }
    }

    /** Reads a name such as "A4", "bb3" or "F♯2"; an {@link InputError} if it is none. */
    public static Note parse(String text) {
        String name = Words.fold(text)
                .replace("sharp", "#")
                .replace("flat", "b")
                .replace('♯', '#')
                .replace('♭', 'b')
                .replace("♮", "");
        int place = name.isEmpty() ? -1 : Words.lower(LINE_OF_FIFTHS).indexOf(name.charAt(0));
        int accidental = place < 0 || name.length() < 2
                ? -1
                : List.of("bb", "b", "", "#", "##").indexOf(name.substring(1, name.length() - 1));
        int octave = accidental < 0 ? -1 : "0123456789".indexOf(name.charAt(name.length() - 1));
        if (octave < 0 || text.contains("-" + octave) || text.contains("–" + octave)) {
            throw new InputError(
                    "",
                    Words.quote(text)
                            + " is not a note. Give a letter from A to G, any # or b, and an octave from 0 to 9: A4, Bb3.");
        }
        int sharps = accidental - 2;
        return new Note(place - PLACE_OF_A + 7 * sharps, 12 * octave + aboveC(place) + sharps - SEMITONES_FROM_C0);
    }

    /** The note so many keys from A4, spelt with a sharp if it is a black key. */
    public static Note ofKey(int semitones) {
        return new Note(Math.floorMod(7 * semitones + PLACE_OF_A, 12) - PLACE_OF_A, semitones);
    }

    /** The note so many semitones higher, spelt as the usual interval: a minor third, not an augmented second. */
    public Note raised(int interval) {
        int place = fifths + Math.floorMod(7 * interval + 5, 12) - 5;
        return Math.abs(Math.floorDiv(place + PLACE_OF_A, 7)) > 1
                ? ofKey(semitones + interval)
                : new Note(place, semitones + interval);
    }

    /** The same key spelt with a flat, if this is spelt with a sharp. */
    public Note asFlat() {
        return sharps() > 0 ? new Note(fifths - 12, semitones) : this;
    }

    /** As in a document: "Bb3". */
    public String name() {
        return spelt("#", "b");
    }

    /** As in print: "B♭3". */
    public String label() {
        return spelt("♯", "♭");
    }

    private String spelt(String sharp, String flat) {
        int octave = Math.floorDiv(semitones - sharps() + SEMITONES_FROM_C0, 12);
        String accidental = (sharps() > 0 ? sharp : flat).repeat(Math.abs(sharps()));
        return LINE_OF_FIFTHS.charAt(Math.floorMod(fifths + PLACE_OF_A, 7)) + accidental + octave;
    }

    private int sharps() {
        return Math.floorDiv(fifths + PLACE_OF_A, 7);
    }

    private static int aboveC(int place) {
        return Math.floorMod(7 * (place - 1), 12);
    }
}
