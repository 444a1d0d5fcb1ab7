# A booster pump that holds the water pressure of a house, on a two-core ESP32 with Wi-Fi. The
# figures are made up.
format: 1
name: pump-controller
board: esp32
rtos: {name: esp-idf, tick: 1kHz}

tasks:
  # Reads the pressure from an ADC on the SPI bus. Like the motor, it stays off the radio's core.
  - name: pressure
    cores: 1
    period: 10ms
    wcet: {lo: 300us, hi: 500us}
    uses: {spi: {length: 40us, count: 2}}

  - name: regulator
    period: 10ms
    wcet: {lo: 900us, hi: 1.5ms}
    uses: {events: 10us}

  # It first arrives half a period after the others, to keep its switching noise off the ADC's
  # sample. The proof does not count on that.
  - name: motor
    cores: 1
    period: 10ms
    offset: 5ms
    wcet: {lo: 250us, hi: 400us}

  # Looks for a dry run in a window of samples. A result may come late, but no window may be left
  # out, so its jobs queue.
  - name: dry_run_watch
    same_core_as: pressure
    period: 20ms
    deadline: 120ms
    wcet: {lo: 4ms, hi: 7ms}

  # In HI mode it sends one report in four, and a short one: it asks corefit_job_is_degraded().
  - name: telemetry
    criticality: LO
    period: 100ms
    wcet: 8ms
    in_hi_mode: {every: 4, wcet: 2ms}

  # HI mode drops it. It shares the bus with the ADC.
  - name: display
    criticality: LO
    period: 100ms
    wcet: 9ms
    uses: {spi: {length: 100us, count: 8}}

  # Prints the events in whatever time is left. It sleeps when there are none, so that the idle
  # task can feed the watchdog.
  - name: logger
    release: background
    uses: {events: 30us}

  # ESP-IDF creates these two. corefit counts them, and generates no task for them.
  - {name: wifi, external: true, cores: 0, priority: 23, period: 5ms, wcet: 400us}
  - {name: tcpip, external: true, cores: 0, priority: 18, period: 20ms, wcet: 600us}

chains:
  # HI mode keeps all the tasks of these two, so their limits hold in any mode.
  - {name: control, tasks: [pressure, regulator, motor], reaction: 45ms, age: 35ms}
  - {name: alarm, tasks: [pressure, dry_run_watch, telemetry], reaction: 700ms}
  # This limit holds in LO mode only.
  - {name: readout, tasks: [pressure, display], reaction: 200ms}
