package headroom.report.page;

import headroom.report.document.Block;
import headroom.report.document.Document;
import headroom.report.exhibit.Answer;
import headroom.report.exhibit.Bars;
import headroom.report.exhibit.Exhibit;
import headroom.report.exhibit.Network;
import headroom.report.exhibit.Plot;
import headroom.report.exhibit.Slider;
import headroom.solve.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What a page shows: the answer, the way to each section, the blocks in their order, and the warnings. */
final class Body {
    private final Html html = new Html();
    private final Palette palette = new Palette();
    private final List<Answer> answers = new ArrayList<>();
    private final List<String> sections = new ArrayList<>();
    private boolean inGallery;

    private Body() {}

    static void write(Html page, Document document) {
        var body = new Body();
        body.blocks(document.blocks(), false);
        document.listing().ifPresent(body::listing);
        body.warnings(document.warnings());
        for (Block block : document.blocks()) {
            if (block instanceof Block.Appendix appendix) {
                body.blocks(appendix.blocks().get(), false);
            }
        }

        page.open("header").element("p", "Headroom report", "class", "brand").element("h1", document.title());
        body.answers.forEach(answer -> answer(page, answer));
        page.close("header").own("\n");
        if (body.sections.size() > 2) {
            page.open("nav", "aria-label", "Sections");
            for (int at = 0; at < body.sections.size(); at++) {
                page.element("a", body.sections.get(at), "href", "#s" + (at + 1));
            }
            page.close("nav").own("\n");
        }
        page.open("main", "class", body.answers.isEmpty() ? "unanswered" : "")
                .own(body.html.toString())
                .close("main");
    }

    private static void answer(Html page, Answer answer) {
        page.optional("p", answer.headline(), "class", "headline");
        if (!answer.cards().isEmpty()) {
            page.open("dl", "class", "cards");
            for (Answer.Card card : answer.cards()) {
                page.open("div", "class", tone(card.tone())).element("dt", card.label());
                page.element("dd", card.value(), "class", "value")
                        .optional("dd", card.detail())
                        .close("div");
            }
            page.close("dl");
        }
    }

    private static String tone(Answer.Tone tone) {
        return tone.name().toLowerCase(Locale.ROOT);
    }

    private void blocks(List<Block> blocks, boolean folded) {
        for (Block block : blocks) {
            if (block instanceof Block.Exhibits exhibits) {
                exhibits.exhibits().get().forEach(this::exhibit);
            } else {
                gallery(false);
                block(block, folded);
            }
        }
        gallery(false);
    }

    private void block(Block block, boolean folded) {
        if (block instanceof Block.Heading heading) {
            if (folded) {
                html.element("h3", heading.text());
            } else {
                section(heading.text());
            }
        } else if (block instanceof Block.Paragraph paragraph) {
            html.element("p", paragraph.text()).own("\n");
        } else if (block instanceof Block.Bullets bullets) {
            html.open("ul", "class", "bullets");
            bullets.items().forEach(item -> html.element("li", item));
            html.close("ul");
        } else if (block instanceof Block.Table table) {
            Tables.write(html, table);
        } else if (block instanceof Block.OnPage more) {
            blocks(more.blocks().get(), folded);
        } else if (block instanceof Block.Folded detail) {
            List<Block> inside = detail.blocks().get();
            if (!inside.isEmpty()) {
                html.open("details").element("summary", detail.summary());
                blocks(inside, true);
                html.close("details");
            }
        }
    }

    private void section(String heading) {
        sections.add(heading);
        html.own("\n").element("h2", heading, "id", "s" + sections.size());
    }

    /** Drawings that follow each other stand side by side where there is room. */
    private void gallery(boolean wanted) {
        if (wanted != inGallery) {
            html.own(wanted ? "<div class=\"gallery\">" : "</div>");
            inGallery = wanted;
        }
    }

    private void exhibit(Exhibit exhibit) {
        if (exhibit instanceof Answer answer) {
            answers.add(answer);
            return;
        }
        gallery(!(exhibit instanceof Slider));
        if (exhibit instanceof Plot plot) {
            PlotDrawing.write(html, plot, palette, List.of(), 0);
        } else if (exhibit instanceof Bars bars) {
            BarsDrawing.write(html, bars, palette);
        } else if (exhibit instanceof Network network) {
            NetworkDrawing.write(html, network, palette);
        } else if (exhibit instanceof Slider slider) {
            slider(slider);
        }
    }

    /** Every step is in the page, and the script only chooses which is seen. */
    private void slider(Slider slider) {
        List<Slider.Step> steps = slider.steps();
        int start = Math.max(0, Math.min(slider.start(), steps.size() - 1));
        html.open("section", "class", "slider");
        if (!steps.isEmpty()) {
            html.open("div", "class", "control").element("h3", slider.title());
            html.open(
                    "input",
                    "type",
                    "range",
                    "max",
                    steps.size() - 1,
                    "value",
                    start,
                    "aria-label",
                    slider.load().label(),
                    "autocomplete",
                    "off",
                    "hidden",
                    "hidden");
            html.open("div", "class", "verdicts", "aria-live", "polite");
            for (int at = 0; at < steps.size(); at++) {
                Slider.Step step = steps.get(at);
                html.open("p", "class", tone(step.tone()), "hidden", at == start ? "" : "hidden");
                html.element("b", step.label(), "class", "value")
                        .text(" ")
                        .element("span", step.verdict())
                        .close("p");
            }
            html.close("div").close("div");
        }
        for (int at = 0; at < steps.size(); at++) {
            html.open("div", "class", "step", "hidden", at == start ? "" : "hidden");
            steps.get(at).tables().forEach(table -> Tables.write(html, table));
            html.close("div");
        }
        gallery(true);
        List<Double> loads = steps.stream().map(Slider.Step::load).toList();
        slider.plots().forEach(plot -> PlotDrawing.write(html, plot, palette, loads, start));
        gallery(false);
        html.close("section");
    }

    private void listing(String text) {
        html.open("details").element("summary", "As a file").open("pre");
        text.lines().forEach(line -> html.text(line).own("\n"));
        html.close("pre").close("details");
    }

    private void warnings(List<Warning> warnings) {
        if (!warnings.isEmpty()) {
            section("Warnings");
            html.open("ul", "class", "warnings");
            warnings.forEach(warning -> html.open("li", "class", "caution")
                    .element("b", warning.code(), "class", "value")
                    .text(" " + warning.message())
                    .close("li"));
            html.close("ul");
        }
    }
}
