package headroom.ingest.rmf.zos;

import headroom.ingest.text.BadValue;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The printed workload report, in goal or compatibility mode: a block of labelled figures for each class or period. */
final class WorkloadLines implements Lines {
    private static final Pattern POLICY = Pattern.compile("(?<!\\S)POLICY ?=");
    private static final Pattern CLASS = Pattern.compile("(SERVICE|REPORT) CLASS ?= ?(\\S+)");
    private static final Pattern PERIOD = Pattern.compile(" PERIOD ?= ?(\\d)");
    private static final Pattern KEYED_BLOCK = Pattern.compile(" *(\\S+) +(\\S+) .*AVG +\\S+ +ACTUAL ");
    private static final Pattern DECIMALS = Pattern.compile("HHH\\.MM\\.SS\\.(TTT|F{3,6})");
    private static final Pattern NAMES = Pattern.compile("(?! *PAGE +\\d)(?: *+[\\w$#@]{1,8}+(?!\\S))++");
    private static final Pattern SYSTEM =
            Pattern.compile(" *(\\S{1,8}) +\\w\\w +[\\d.,]+ +(?:\\d+ +)?\\d\\d\\.\\d\\d\\.\\d\\d +\\d");

    /** The first of each label in a block: APPL% stands above the seconds of IIP and AAP, and AVG begins the block. */
    private static final Map<Group.Figure, Pattern> LABELS = new EnumMap<>(Map.of(
            Group.Figure.ACTIVE, labelled("AVG"),
            Group.Figure.ENDED, labelled("ENDED"),
            Group.Figure.SWAPS, labelled("#SWAPS"),
            Group.Figure.RESPONSE, labelled("ACTUAL"),
            Group.Figure.IO_RATE, labelled("SSCHRT"),
            Group.Figure.CPU_SECONDS, Pattern.compile("(?<!\\S)(?:CPU|TCB) +(\\d+\\.\\d+)(?!\\S)"),
            Group.Figure.CP_PERCENT, labelled("(?:CP|APPL ?%|TCB\\+SRB%)"),
            Group.Figure.IIP_PERCENT, labelled("IIP"),
            Group.Figure.AAP_PERCENT, labelled("AAP")));

    private final Findings findings;
    private final Set<Group.Figure> promised = EnumSet.of(Group.Figure.SWAPS);
    private @Nullable Group group;
    private int decimals = 3;
    private boolean inServed;
    private boolean inSystems;

    WorkloadLines(Findings findings) {
        this.findings = findings;
    }

    private static Pattern labelled(String label) {
        return Pattern.compile("(?<!\\S)" + label + " +([\\d.*]\\S*|N/A)");
    }

    @Override
    public void read(Heading heading, String line, long number) {
        Matcher keyed = KEYED_BLOCK.matcher(line);
        Matcher unit = DECIMALS.matcher(line);
        Matcher system = SYSTEM.matcher(line);
        if (unit.find()) {
            decimals = unit.group(1).length();
        }
        if (POLICY.matcher(line).find()) {
            begin(serviceClass(heading, line, number));
        } else if (keyed.lookingAt()) {
            begin(performanceGroup(heading, keyed.group(1), keyed.group(2), number));
        } else if (line.contains("SU/SEC") && line.contains("-ID-")) {
            close();
            inSystems = true;
        } else if (inSystems && system.lookingAt()) {
            findings.coveredSystem(system.group(1));
        }
        if (group != null) {
            figures(group, line, number);
        }
    }

    @Override
    public void close() {
        Group ended = group;
        group = null;
        promised.clear();
        promised.add(Group.Figure.SWAPS);
        inServed = false;
        inSystems = false;
        if (ended != null) {
            ended.requireWhole();
            findings.group(ended);
        }
    }

    /** A last block that lacks figures which its first lines promise is cut off, unless the report says that it is idle. */
    @Override
    public void endOfFile() {
        if (group != null && !promised.stream().allMatch(group::has)) {
            throw new BadValue("the last class is cut off.");
        }
        close();
    }

    private void begin(Optional<Group> next) {
        close();
        group = next.orElse(null);
        if (next.isEmpty()) {
            findings.export().skip("sum of classes");
        }
    }

    private void figures(Group block, String line, long number) {
        if (inServed && NAMES.matcher(line).matches()) {
            block.served.addAll(List.of(line.strip().split(" +", -1)));
            return;
        }
        if (line.contains("IIPCP")) {
            promised.add(Group.Figure.IIP_PERCENT);
        } else if (line.contains("ALL DATA ZERO")) {
            promised.clear();
        }
        inServed = line.contains("CLASSES BEING SERVED");
        LABELS.forEach((figure, label) -> {
            Matcher value = label.matcher(line);
            if (!block.has(figure) && value.find()) {
                if (value.end() == line.length() && findings.export().endsInside(number)) {
                    throw new BadValue("the file ends in this figure. Export the report again.");
                }
                block.put(figure, value.group(1), decimals);
            }
        });
    }

    private static Optional<Group> serviceClass(Heading heading, String line, long number) {
        Matcher name = CLASS.matcher(line);
        Matcher period = PERIOD.matcher(line);
        if (!name.find()) {
            return Optional.empty();
        }
        Group.Kind kind = name.group(1).equals("REPORT") ? Group.Kind.REPORT_CLASS : Group.Kind.SERVICE_CLASS;
        return Optional.of(new Group(heading, number, kind, name.group(2), period.find() ? period.group(1) : ""));
    }

    private static Optional<Group> performanceGroup(Heading heading, String name, String period, long number) {
        return name.matches("\\d+") && period.matches("\\d|ALL")
                ? Optional.of(new Group(heading, number, Group.Kind.PERFORMANCE_GROUP, name, period.replace("ALL", "")))
                : Optional.empty();
    }
}
