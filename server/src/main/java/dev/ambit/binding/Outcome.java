package dev.ambit.binding;

/** What comes of trying one form of a member with some arguments. */
sealed interface Outcome permits Candidate, Rejection {}
