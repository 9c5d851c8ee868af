package headroom.cycle.plan;

import headroom.cycle.scenario.Variation;
import headroom.cycle.study.PricedOption;
import headroom.cycle.study.PricedOption.Choice;
import headroom.parameterize.Figures;
import headroom.parameterize.change.Change;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Choices that are taken together, at most one of each option. */
record Basket(List<Choice> choices) {
    /** Every basket that the options make; of two that differ in one option, the one that leaves it alone is first. */
    static List<Basket> all(List<PricedOption> options) {
        double count = options.stream()
                .mapToDouble(option -> option.choices().size() + (option.required() ? 0 : 1))
                .reduce(1, (a, b) -> a * b);
        if (count > Variation.MOST) {
            throw options.get(options.size() - 1)
                    .name()
                    .error("the options make " + Figures.count(count) + " configurations, and the most is "
                            + Figures.count(Variation.MOST) + ". Take longer steps, or leave out the options on"
                            + " resources that `capacity` shows to have room.");
        }
        List<Basket> baskets = List.of(new Basket(List.of()));
        for (PricedOption option : options) {
            List<Basket> fuller = new ArrayList<>();
            for (Basket basket : baskets) {
                if (!option.required()) {
                    fuller.add(basket);
                }
                option.choices().forEach(choice -> fuller.add(basket.with(choice)));
            }
            baskets = fuller;
        }
        return baskets;
    }

    BigDecimal price() {
        return choices.stream().map(Choice::price).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    List<Change> changes() {
        return choices.stream().flatMap(choice -> choice.changes().stream()).toList();
    }

    /** What is paid for. Baskets that agree in it are one purchase, tuned in different ways. */
    List<Choice> purchase() {
        return choices.stream().filter(choice -> choice.price().signum() > 0).toList();
    }

    private Basket with(Choice choice) {
        return new Basket(Stream.concat(choices.stream(), Stream.of(choice)).toList());
    }
}
