package dev.corefit.simulate;

import dev.corefit.simulate.CoreModel.Member;
import dev.corefit.simulate.CoreModel.Use;
import dev.corefit.simulate.Step.Cue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Lays out a job's sections and sleeps, within what its task declares. */
final class Steps {
  private Steps() {}

  /**
   * Returns them all, at the job's start: sleeps and sections in turn, the longest section last.
   */
  static List<Step> declared(Member task) {
    List<Step> steps = new ArrayList<>();
    long sleep = task.suspension().length();
    long sleeps = Math.min(task.suspension().count(), sleep);
    List<Use> sections = new ArrayList<>();
    task.uses().forEach(use -> sections.addAll(Collections.nCopies(use.count(), use)));
    for (int i = (int) Math.max(sleeps, sections.size()); i > 0; i--) {
      if (i <= sleeps) {
        long length = sleep / i;
        sleep -= length;
        steps.add(new Step(null, length, Cue.NONE, 0, 0));
      }
      if (i <= sections.size()) {
        Use use = sections.get(sections.size() - i);
        steps.add(new Step(use, use.length(), Cue.NONE, 0, 0));
      }
    }
    return steps;
  }

  /**
   * Moves steps forward, and where that is not enough shortens sections or leaves them out, until
   * they fit into a job's execution. A job has some left after a sleep, if only to return.
   */
  static List<Step> fit(List<Step> wanted, long demand) {
    List<Step> steps = new ArrayList<>(wanted.size());
    long sectionsAhead = wanted.stream().filter(step -> step.use() != null).count();
    long latest = demand;
    for (int i = wanted.size() - 1; i >= 0; i--) {
      Step step = wanted.get(i);
      long length = step.length();
      if (step.use() == null) {
        latest = Math.min(latest, demand - 1);
      } else {
        sectionsAhead--;
        length = Math.min(length, Math.max(Math.min(1, latest), latest - sectionsAhead));
        latest -= length;
      }
      if (length > 0) {
        long by = Math.min(step.by(), latest);
        steps.add(new Step(step.use(), length, step.cue(), Math.min(step.from(), by), by));
      }
    }
    Collections.reverse(steps);
    return steps;
  }
}
