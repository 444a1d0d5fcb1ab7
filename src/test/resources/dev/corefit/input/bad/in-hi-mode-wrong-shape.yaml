board: {cores: 2}
tasks:
  - {name: a, period: 10ms, wcet: 1ms, criticality: LO, in_hi_mode: 4}
  - {name: b, period: 10ms, wcet: 1ms, criticality: LO, in_hi_mode: {every: 0, skip: 3}}
  - {name: c, period: 10ms, wcet: 1ms, criticality: LO, in_hi_mode: {wcet: 1us, wcet_on: {generic: 1us}}}
  - {name: d, period: 10ms, wcet: 1ms, criticality: LO, degraded: 1us, skip: 2}
