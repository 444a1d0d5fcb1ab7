/* Runs corefit_fifo.h on simulated cores, which take turns at random after each load and store.
 * CeilingsTest has put TURN() around those. It prints the first fault, if any. */
#define _XOPEN_SOURCE 600
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <ucontext.h>

#define COREFIT_CONFIG_H
#define COREFIT_CORE_COUNT 4
#define COREFIT_RESOURCES 2
#define COREFIT_FENCE() ((void)0)

static unsigned turn(unsigned index);
#define TURN(index) turn((unsigned)(index))
#include "corefit_fifo.h"

enum { SECTIONS = 60000, PATIENCE = 200000 };

static corefit_fifo_t fifo;
static ucontext_t contexts[COREFIT_CORE_COUNT];
static unsigned current, sections, steps_since;
static unsigned long step, joined_at[COREFIT_CORE_COUNT];
static int wanted[COREFIT_CORE_COUNT], inside[COREFIT_RESOURCES];

static unsigned below(unsigned limit) {
  static uint64_t state = 1;
  state = state * 6364136223846793005ULL + 1442695040888963407ULL;
  return (unsigned)(state >> 33) % limit;
}

static void fault(const char *what) {
  puts(what);
  exit(0);
}

/* A core keeps its turn for longer in some stretches, so that it can lap a slow one. */
static unsigned turn(unsigned index) {
  const unsigned from = current;
  step++;
  if (++steps_since > PATIENCE) {
    fault("deadlock");
  }
  if (below(2 + sections / 64 % 24) == 0) {
    current = below(COREFIT_CORE_COUNT);
    swapcontext(&contexts[from], &contexts[current]);
  }
  return index;
}

static void run_core(void) {
  const unsigned core = current;
  while (sections < SECTIONS) {
    const unsigned resource = below(4) == 0;
    const unsigned long asked_at = step;
    corefit_fifo_join(&fifo, core, resource);
    wanted[core] = (int)resource;
    joined_at[core] = ++step;
    if ((fifo.requests[core] & COREFIT_FIFO_NUMBER) > COREFIT_CORE_COUNT) {
      fault("numbers grow");
    }
    while (!corefit_fifo_has_turn(&fifo, core)) {
    }
    joined_at[core] = 0;
    for (unsigned other = 0; other < COREFIT_CORE_COUNT; other++) {
      if (wanted[other] == (int)resource && joined_at[other] != 0 && joined_at[other] <= asked_at) {
        fault("overtaken");
      }
    }
    if (inside[resource]++ != 0) {
      fault("two inside");
    }
    turn(0);
    inside[resource]--;
    sections++;
    steps_since = 0;
    corefit_fifo_leave(&fifo, core);
  }
  exit(0);
}

int main(void) {
  static char stacks[COREFIT_CORE_COUNT][65536];
  for (unsigned core = 0; core < COREFIT_CORE_COUNT; core++) {
    getcontext(&contexts[core]);
    contexts[core].uc_stack.ss_sp = stacks[core];
    contexts[core].uc_stack.ss_size = sizeof stacks[core];
    makecontext(&contexts[core], run_core, 0);
  }
  return setcontext(&contexts[0]);
}
