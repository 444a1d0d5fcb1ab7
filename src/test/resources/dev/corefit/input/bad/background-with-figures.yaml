board: {cores: 2}
tasks:
  - {name: a, period: 10ms, wcet: 1ms}
  - {name: b, release: background, period: 1s, max_period: 2s, deadline: none, offset: 1ms}
  - {name: c, release: background, wcet: 1ms, criticality: LO, in_hi_mode: true, priority: 1}
  - {name: d, release: background, wcet_on: {generic: 1ms}, jitter: 1us, blocking: 1us}
  - {name: e, release: background, suspension: 1ms, preemptive: false, external: true}
