package mcgrade.kit.exact;

import java.lang.reflect.Array;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mcgrade.kit.exact.Invocation.Argument;

/** A specimen with its right answers. Those to neighbouring questions are worked out only if they are wanted. */
final class Question {
    final Specimen<?> specimen;
    final Invocation call;

    /** The plainest convention first. */
    final List<Object> accepted;

    final int size;

    /** Whether it belongs to the second round of inputs, on which what the first suggests must hold again. */
    final boolean fresh;

    final Map<String, Double> quantities;

    private final Object solution;
    private final Map<String, Supplier<Object>> declared = new LinkedHashMap<>();
    private final Map<String, Supplier<Object>> neighbours = new LinkedHashMap<>();
    private final Map<String, Optional<Object>> answers = new HashMap<>();
    private final boolean varied;

    /** Only a {@code varied} question has variations, which keeps the recorded answers few. */
    <S> Question(Specimen<S> specimen, S right, int size, boolean fresh, boolean varied) {
        this.specimen = specimen;
        this.size = size;
        this.fresh = fresh;
        solution = right;
        call = Invocation.of(specimen.call, right);
        accepted = Stream.concat(Stream.of(specimen.call), specimen.conventions.stream())
                .map(answer -> answer.apply(right))
                .toList();
        // A truth value tells little, so it takes more inputs to tell two functions apart.
        this.varied = isSmall() && (varied || accepted.get(0) instanceof Boolean);
        specimen.neighbours.forEach((words, answer) -> declared.put(words, () -> answer.apply(right)));
        quantities = new LinkedHashMap<>(specimen.quantities);
        for (Argument argument : call.arguments()) {
            if (argument.value() instanceof Number number && !specimen.positions.contains(argument.id())) {
                quantities.putIfAbsent(argument.name(), number.doubleValue());
            } else if (argument.value().getClass().isArray()) {
                String name = (argument.value() instanceof Object[] ? "the number of rows of " : "the length of ")
                        + argument.name();
                quantities.putIfAbsent(name, (double) Array.getLength(argument.value()));
            }
        }
    }

    boolean isSmall() {
        return size <= Picker.BY_HAND;
    }

    List<Variation> variations() {
        return varied ? Variation.of(call, specimen.positions) : List.of();
    }

    /** What else code might be computing, in words. */
    List<String> neighbours() {
        if (isSmall() && neighbours.isEmpty()) {
            neighbours.putAll(declared);
            variations()
                    .forEach(variation -> neighbours.put(
                            variation.words(), () -> variation.call().get().on(solution)));
        }
        return List.copyOf(neighbours.keySet());
    }

    /** Nothing if this question has no such neighbour, or the right solution refuses it. */
    Optional<Object> neighbour(String words) {
        return answers.computeIfAbsent(words, unknown -> {
            try {
                return neighbours().contains(words)
                        ? Optional.ofNullable(neighbours.get(words)).map(Supplier::get)
                        : Optional.empty();
            } catch (IllegalStateException refused) {
                return Optional.empty();
            }
        });
    }
}
