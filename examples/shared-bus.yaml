# A solar charge controller on a two-core ESP32. The figures are made up.
format: 1
name: shared-bus
board: esp32
rtos: {name: esp-idf, tick: 1kHz}

tasks:
  # Core 1 runs the control loops, away from the radio. Each task lists its longest section on each
  # resource, and brackets it in C with corefit_take and corefit_give.
  - name: charge_loop
    cores: 1
    period: 10ms
    wcet: {lo: 500us, hi: 800us}
    uses:
      spi: {length: 60us, count: 2}  # reads the ADC, and later writes the DAC
      setpoint: 10us

  # Both users of setpoint are on core 1, so it gets a priority ceiling and nobody spins.
  - name: power_tracker
    cores: 1
    period: 50ms
    wcet: {lo: 2ms, hi: 3ms}
    uses: {setpoint: 20us}

  # It starts a conversion and sleeps until that is done, which is not part of its wcet.
  - name: temperature
    period: 100ms
    wcet: 400us
    suspension: 2ms

  # It uses the bus from core 0, so spi gets a spin lock. The radio's tasks can preempt its sections,
  # which makes up most of charge_loop's spinning.
  - name: display
    criticality: LO
    cores: 0
    period: 50ms
    wcet: 6ms
    uses: {spi: {length: 120us, count: 8}}

  # It shifts out bits by hand, and no other task may cut in.
  - name: status_leds
    criticality: LO
    period: 100ms
    wcet: 300us
    preemptive: false

  # ESP-IDF creates these two. corefit counts them, and generates no task for them.
  - {name: wifi, external: true, cores: 0, priority: 23, period: 5ms, wcet: 400us}
  - {name: tcpip, external: true, cores: 0, priority: 18, period: 20ms, wcet: 600us}
