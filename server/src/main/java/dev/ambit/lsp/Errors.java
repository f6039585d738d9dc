package dev.ambit.lsp;

import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** The protocol's errors. */
final class Errors {
  private Errors() {}

  static ResponseErrorException of(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }

  static CompletableFuture<Object> refusal(ResponseErrorCode code, String message) {
    return CompletableFuture.failedFuture(of(code, message));
  }
}
