package dev.ambit.lsp;

/** Some requests that the server answers. {@link Server} lists the features. */
interface Feature {
  /** Adds its handlers, and the capability that announces them. */
  void register(Routes routes);
}
