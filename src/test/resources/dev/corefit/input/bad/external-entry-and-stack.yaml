board: {cores: 2}
tasks:
  - {name: a, period: 10ms, wcet: 1ms}
  - {name: radio, period: 10ms, wcet: 1ms, external: true, cores: 0, priority: 9, entry: main, stack: 4KiB}
