package headroom.parameterize.change;

/** A change to the centers, or to the memory (sections 13.3 and 13.4.1). */
public sealed interface HardwareChange extends Change
        permits SpeedChange,
                ServersChange,
                EfficiencyChange,
                Replacement,
                Merge,
                Split,
                Replication,
                CenterAddition,
                CenterRemoval,
                Move,
                Balance,
                DiskChange,
                ElementAddition,
                MemoryChange,
                AvoidedWork {}
