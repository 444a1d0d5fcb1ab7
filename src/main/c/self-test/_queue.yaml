  - name: relay $core
    cores: $core
    period: $4
    deadline: $160
    wcet: $0.25
    criticality: LO
    release: sporadic
    stack: 4KiB
    in_hi_mode: {every: 2, wcet: $0.2}
