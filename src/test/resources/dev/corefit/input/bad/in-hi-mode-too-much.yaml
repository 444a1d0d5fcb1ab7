board: {cores: 2}
tasks:
  - {name: a, period: 10ms, wcet: 1ms, criticality: LO, in_hi_mode: {wcet: 1.1ms}}
  - {name: b, period: 10s, wcet: 1ms, criticality: LO, in_hi_mode: {every: 8641}}
  - {name: c, period: 10ms, wcet: 1ms, criticality: LO, in_hi_mode: {wcet: 100us}, uses: {spi: 101us}}
  - {name: d, period: 10ms, wcet: 1ms, criticality: LO, in_hi_mode: {wcet: 100us}, uses: {spi: 60us x2}}
