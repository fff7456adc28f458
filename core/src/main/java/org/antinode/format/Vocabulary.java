package org.antinode.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.antinode.input.InputError;
import org.antinode.input.Words;
import org.antinode.json.Json;
import org.antinode.model.End;
import org.antinode.model.Kind;
import org.antinode.model.Theory;
import org.jspecify.annotations.Nullable;

/** The words, with their synonyms, for the values of one choice in a document. */
public final class Vocabulary<T> {
    /** The kinds of member. */
    public static final Vocabulary<Kind> KINDS = of("kind", List.of(Kind.values()), Kind::word);

    /** The ends of a member. */
    public static final Vocabulary<End> ENDS = of("end", List.of(End.values()), End::word)
            .with(End.FIXED, "clamped", "built-in")
            .with(End.PINNED, "simply supported", "hinged")
            .with(End.SLIDING, "guided");

    /** The theories of a beam. */
    public static final Vocabulary<Theory> THEORIES = of("theory", List.of(Theory.values()), Theory::word);

    private final String noun;
    private final List<String> words = new ArrayList<>();
    private final List<String> synonyms = new ArrayList<>();
    private final List<T> meanings = new ArrayList<>();

    private Vocabulary(String noun) {
        this.noun = noun;
    }

    static <T> Vocabulary<T> of(String noun, List<T> values, Function<T, String> word) {
        Vocabulary<T> vocabulary = new Vocabulary<>(noun);
        for (T value : values) {
            vocabulary.words.add(word.apply(value));
            vocabulary.with(value, word.apply(value));
        }
        return vocabulary;
    }

    /** Adds synonyms, while the vocabulary is being set up. */
    Vocabulary<T> with(T value, String... more) {
        for (String synonym : more) {
            synonyms.add(synonym);
            meanings.add(value);
        }
        return this;
    }

    /** What a word means, in any letter case. */
    public Optional<T> find(String word) {
        int index = Words.indexOf(word, synonyms);
        return index < 0 ? Optional.empty() : Optional.of(meanings.get(index));
    }

    T read(@Nullable Json value, String path) {
        if (value instanceof Json.Text text) {
            return find(text.value()).orElseThrow(() -> Words.unknown(path, noun, text.value(), words));
        }
        String cause = value == null ? "This is missing." : "This is not a word.";
        throw new InputError(path, cause + " Use one of: " + String.join(", ", words) + ".");
    }
}
