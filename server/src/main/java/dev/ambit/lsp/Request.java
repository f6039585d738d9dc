package dev.ambit.lsp;

import dev.ambit.workspace.Checkpoint;

/**
 * What a handler works with.
 *
 * @param state holds every edit that came before the request
 * @param checkpoint to pass during long work: it ends a request that is cancelled, or outdated
 */
record Request(State state, Client client, Checkpoint checkpoint) {}
