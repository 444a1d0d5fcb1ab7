board: {cores: 2}
tasks:
  - {name: a, period: 10ms, wcet: 1ms, suspension: -1us}
  - {name: b, period: 10ms, wcet: 1ms, suspension: {length: 0us, count: 2}}
  - {name: c, period: 10ms, wcet: 1ms, suspension: {length: 1ms, count: 0}}
