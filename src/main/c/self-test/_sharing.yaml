  - {name: surge $core, cores: $core, period: $104, wcet: {lo: $0.5, hi: $2}, release: sporadic, stack: 4KiB}
  - name: reader $core
    cores: $core
    period: $110
    wcet: {lo: $0.5, hi: $2}
    release: sporadic
    stack: 4KiB
    uses:
      note $core: {length: @0.125, count: 2}
      bus $group: @0.125
  - name: writer $core
    cores: $core
    period: $116
    wcet: $2.5
    criticality: LO
    release: sporadic
    stack: 4KiB
    uses:
      note $core: {length: @0.5, count: 3}
      bus $group: {length: @0.25, count: 2}
