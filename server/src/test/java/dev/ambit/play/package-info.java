/** Plays the scenarios in the {@code scenarios} resources through the command line. */
package dev.ambit.play;
