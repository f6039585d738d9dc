package dev.ambit.workspace;

import dev.ambit.project.Project;
import java.util.List;

/** A project in one snapshot: its symbols, and a slot for each of its sources, in their order. */
record ProjectState(Project project, Compilation compilation, List<Slot> slots) {}
