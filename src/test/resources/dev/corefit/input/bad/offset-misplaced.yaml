board: {cores: 2}
tasks:
  - {name: a, period: 10ms, wcet: 1ms, release: sporadic, offset: 2ms}
  - {name: b, period: 10ms, wcet: 1ms, offset: -1ms}
  - {name: radio, period: 10ms, wcet: 1ms, offset: 1ms, external: true, cores: 0, priority: 9}
