board: {cores: 2}
tasks:
  - {name: a, period: 10ms, wcet: 1ms, uses: {state: 10us, i2c: 10us}}
  - {name: b, period: 10ms, wcet: 1ms, uses: {state: 10us, ic2: 10us}}
  - {name: c, period: 10ms, wcet: 1ms, uses: {stat: 10us}}
