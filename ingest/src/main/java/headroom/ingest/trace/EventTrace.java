package headroom.ingest.trace;

import headroom.ingest.ReadOptions;
import headroom.ingest.read.Format;
import headroom.ingest.read.Reading;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Export;
import headroom.ingest.text.Names;
import headroom.ingest.text.Numbers;
import headroom.ingest.text.Table;
import headroom.ingest.text.Times;
import headroom.ingest.text.Units;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A table with a row for each time that a job arrives at a center or leaves it. */
public final class EventTrace implements Format {
    private static final List<String> TIME = words("time,timestamp,time stamp,event time,datetime,ts,clock,t");
    private static final List<String> JOB =
            words("job,job id,jobid,request,request id,requestid,transaction,task,customer,process,pid,id,user");
    private static final List<String> CENTER =
            words("center,centre,service center,device,station,resource,queue,server,node");
    private static final List<String> EVENT = words("event,event type,eventtype,action,type,direction");
    private static final List<String> CLASS = words("class,job class,workload,label,kind");
    private static final Set<String> ARRIVE =
            Set.copyOf(words("arrive,arrives,arrived,arrival,arr,a,enter,entered,entry,in,enqueue"));
    private static final Set<String> LEAVE = Set.copyOf(
            words("leave,leaves,left,l,depart,departs,departed,departure,dep,d,exit,out,complete,completion,done"));
    private static final Pattern UNIT = Pattern.compile("(.+?)(?: ?[(\\[](.+)[)\\]]| (ns|us|ms|s|sec|seconds))");

    /** An exponent that no spreadsheet has cut digits for. */
    private static final Pattern SCIENTIFIC = Pattern.compile("[\\d.,]+[eE](-\\d+|\\+?0+)|\\d[.,]\\d{9,}[eE]\\+?\\d+");

    @Override
    public String name() {
        return "event trace";
    }

    @Override
    public boolean recognises(Export export, ReadOptions options) {
        return table(export).isPresent();
    }

    @Override
    public Optional<String> nearMiss(Export export, ReadOptions options) {
        return table(export, 3)
                .map(table -> export.place(table.line())
                        + ": this looks like an event trace, but lacks a column. Give it time, job, center and event.");
    }

    @Override
    public void read(Reading reading) throws IOException {
        Table table = table(reading.export()).orElseThrow();
        List<String> header = table.firstRow();
        int time = column(header, TIME);
        int job = column(header, JOB);
        int center = column(header, CENTER);
        int event = column(header, EVENT);
        int workload = column(header, CLASS);
        var clock = new Clock(reading.times(), unit(header.get(time), reading.export(), table.line()));
        var centers = new Spellings();
        var workloads = new Spellings();
        var events = new Spellings();
        var order = new Lookahead(reading);
        reading.spellFreely();
        table.forEachRow(true, (row, line) -> {
            if (row.get(job).isEmpty() || row.get(center).isEmpty()) {
                throw new BadValue("the row names no job or no center. Give both in every row.");
            }
            order.add(new Event(
                    clock.read(row.get(time)),
                    row.get(job),
                    centers.of(row.get(center)),
                    arrives(events.key(row.get(event))),
                    workload < 0 ? "" : workloads.of(row.get(workload)),
                    line));
            reading.export().useRow();
        });
        order.finish(table.line());
    }

    private static boolean arrives(String word) {
        if (!ARRIVE.contains(word) && !LEAVE.contains(word)) {
            throw new BadValue("the event is " + Names.quote(word) + ". Write arrive or leave, and remove other rows.");
        }
        return ARRIVE.contains(word);
    }

    private static OptionalDouble unit(String header, Export export, long line) {
        var parts = UNIT.matcher(Names.key(header));
        if (!parts.matches()) {
            return OptionalDouble.empty();
        }
        String unit = parts.group(2) == null ? parts.group(3) : parts.group(2);
        if (Units.seconds(unit).isEmpty() && !unit.equals("utc")) {
            throw export.error(line, Names.quote(unit) + " is no unit of time. Write s, ms, us or ns.");
        }
        return Units.seconds(unit);
    }

    private static Optional<Table> table(Export export) {
        return table(export, 4);
    }

    private static Optional<Table> table(Export export, int columns) {
        return Table.find(
                        export,
                        row -> Stream.of(TIME, JOB, CENTER, EVENT)
                                        .filter(names -> column(row, names) >= 0)
                                        .count()
                                >= columns)
                // A table of requests may have such columns too, but then nothing in it arrives.
                .filter(table -> export.head().stream()
                        .skip(table.line())
                        .flatMap(line -> Stream.of(Names.key(line).split("\\W+")))
                        .anyMatch(word -> ARRIVE.contains(word) || LEAVE.contains(word)));
    }

    /** The column that has the earliest of these names; -1 if none has any. */
    private static int column(List<String> header, List<String> names) {
        List<String> keys = header.stream()
                .map(cell -> UNIT.matcher(Names.key(cell).replace('-', ' ')).replaceFirst("$1"))
                .toList();
        return names.stream()
                .filter(keys::contains)
                .mapToInt(keys::indexOf)
                .findFirst()
                .orElse(-1);
    }

    private static List<String> words(String list) {
        return List.of(list.split(",", -1));
    }

    /** A name is spelt as it first was. */
    private static final class Spellings {
        private final Map<String, String> keys = new HashMap<>();
        private final Map<String, String> first = new HashMap<>();

        String key(String name) {
            return Reading.named(keys, name, () -> Names.key(name));
        }

        String of(String name) {
            return first.computeIfAbsent(key(name), unused -> Names.clean(name));
        }
    }

    private static final class Clock {
        private final Times times;
        private final OptionalDouble unit;
        private double last = Double.NaN;

        Clock(Times times, OptionalDouble unit) {
            this.times = times;
            this.unit = unit;
        }

        double read(String text) {
            if ((unit.isPresent() && !text.contains(":"))
                    || SCIENTIFIC.matcher(text).matches()) {
                double seconds = Numbers.UNGROUPED.parse(text, "the time") * unit.orElse(1);
                times.use(seconds < Times.FIRST_EPOCH_SECOND ? Times.Clock.ELAPSED : Times.Clock.DATED);
                return seconds;
            }
            double time = times.parse(text);
            last = times.clock() == Times.Clock.TIME_OF_DAY && !Double.isNaN(last) ? Times.nearest(time, last) : time;
            return last;
        }
    }
}
