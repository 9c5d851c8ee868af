package headroom.parameterize.change;

/** A change to operating policies or system software (section 13.4). */
public sealed interface PolicyChange extends Change
        permits LimitChange,
                LockChange,
                EitherPriority,
                PreferenceChange,
                VariabilityChange,
                MemoryPolicy,
                AddDomain,
                RemoveDomain,
                DomainClasses,
                MoveClass,
                OverheadChange {}
