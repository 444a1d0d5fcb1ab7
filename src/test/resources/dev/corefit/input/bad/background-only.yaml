board: {cores: 2}
tasks:
  - {name: log, release: background}
  - {name: radio, period: 10ms, wcet: 1ms, external: true, cores: 0, priority: 9}
