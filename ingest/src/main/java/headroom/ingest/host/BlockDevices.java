package headroom.ingest.host;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells from Linux's device names which devices only repeat the work of a disk below them. */
final class BlockDevices {
    private static final Pattern PARTITION = Pattern.compile("((?:sd|vd|hd|xvd|dasd)[a-z]+)\\d+|(.*\\d)p\\d+");

    /** SCSI and Xen disks by major and minor number: each has 16 minors, the first for the whole disk. */
    private static final Pattern NUMBERED = Pattern.compile("dev(8|6[5-9]|7[01]|202)-(\\d{1,7})");

    /** Device mapper and software RAID, by name, by their usual major numbers, or as "group-volume". */
    private static final Pattern STACKED = Pattern.compile("md\\d+|mpath.+|dev(9|253)-\\d+|(?!dev\\d+-).+-.+");

    private BlockDevices() {}

    /**
     * The listed device that holds this one's work. A monitor does not say which disks lie below a volume, so a volume
     * is put under the disk with most operations; what matters is that it is not counted beside it.
     */
    static Optional<String> holder(String device, Map<String, Double> operations) {
        Optional<String> disk = diskOf(device).filter(operations::containsKey);
        if (disk.isPresent() || !STACKED.matcher(device).matches()) {
            return disk;
        }
        return operations.entrySet().stream()
                .filter(other -> !STACKED.matcher(other.getKey()).matches())
                .filter(other ->
                        diskOf(other.getKey()).filter(operations::containsKey).isEmpty())
                .max(Map.Entry.comparingByValue())
                // An idle disk cannot be what a busy volume repeats.
                .filter(busiest -> busiest.getValue() > 0 || operations.getOrDefault(device, 0.0) == 0)
                .map(Map.Entry::getKey);
    }

    private static Optional<String> diskOf(String device) {
        Matcher partition = PARTITION.matcher(device);
        if (partition.matches()) {
            return Optional.of(partition.group(partition.group(1) == null ? 2 : 1));
        }
        Matcher numbered = NUMBERED.matcher(device);
        return numbered.matches()
                ? Optional.of("dev" + numbered.group(1) + "-" + Integer.parseInt(numbered.group(2)) / 16 * 16)
                        .filter(disk -> !disk.equals(device))
                : Optional.empty();
    }
}
