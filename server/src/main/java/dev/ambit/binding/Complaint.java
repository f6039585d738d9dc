package dev.ambit.binding;

/** What the compiler says of a use, where it does not speak of accessibility. */
public enum Complaint {
  // What the language asks of a member, for Use.Status.UNMET.
  /** An event is used as a field outside the type that declares it. */
  EVENT_AS_FIELD("CS0070"),
  /** An attribute's named argument, or an accessor of it, is not public. */
  ATTRIBUTE_ARGUMENT("CS0617"),
  /** {@code GetEnumerator} is in reach, but not public. */
  ENUMERATOR_NOT_PUBLIC("CS0279"),
  NOT_ENUMERABLE("CS1579"),
  NOT_SPREADABLE("CS9212"),
  NOT_ASYNC_ENUMERABLE("CS8411"),
  /** {@code MoveNext} or {@code Current} is not public. */
  BAD_ENUMERATOR("CS0202"),
  BAD_ASYNC_ENUMERATOR("CS8412"),
  NOT_DECONSTRUCTIBLE("CS8129"),
  NOT_DISPOSABLE("CS1674"),
  NOT_ASYNC_DISPOSABLE("CS8410"),
  NOT_PINNABLE("CS8385"),
  NOT_COUNTABLE("CS8985"),
  NO_QUERY_METHOD("CS1936"),
  NO_BUILDER_METHOD("CS9187"),
  /** The name is that of a {@code file} type of another file. */
  OTHER_FILES_TYPE("CS0246"),
  /** A grant names this assembly, but with a public key that it lacks. The verdict refuses. */
  WRONG_KEY("CS0281"),
  /** A grant lets a second type of the name be seen. Its verdict is the one passed over. */
  AMBIGUOUS_TWINS("CS0433"),
  /** The same, where the first is the project's own and wins. */
  OWN_TWIN("CS0436"),

  // What it finds wrong with a namesake that is in reach, for Use.Status.MISBLAMED.
  ARGUMENT_TYPE("CS1503"),
  ARGUMENT_COUNT("CS1501"),
  MISSING_ARGUMENT("CS7036"),
  UNKNOWN_PARAMETER("CS1739"),
  PARAMETER_GIVEN_TWICE("CS1744"),
  NAME_OUT_OF_POSITION("CS8323"),
  NEEDS_REF_KEYWORD("CS1620"),
  NEEDLESS_REF_KEYWORD("CS1615"),
  CANNOT_INFER("CS0411"),
  NEEDS_REFERENCE_TYPE("CS0452"),
  NEEDS_VALUE_TYPE("CS0453"),
  NEEDS_UNMANAGED_TYPE("CS8377"),
  NEEDS_CONSTRUCTOR("CS0310"),
  CLASS_BREAKS_CONSTRAINT("CS0311"),
  VALUE_BREAKS_CONSTRAINT("CS0315"),
  /** A {@code ref struct} is given for a type parameter that does not allow one. */
  BAD_TYPE_ARGUMENT("CS9244"),
  /** An extension of that name is in reach, but it extends another type. */
  WRONG_RECEIVER("CS1929"),
  /** The overload in reach is static. */
  NEEDS_TYPE_NAME("CS0176"),
  /** The overload in reach is not static. */
  NEEDS_INSTANCE("CS0120"),
  NOT_INVOCABLE("CS1955"),
  LAMBDA_ARITY("CS1593"),
  LAMBDA_PARAMETERS("CS1661"),
  LAMBDA_RESULT("CS1662"),
  LAMBDA_FOR_NO_DELEGATE("CS1660"),
  NOT_A_COLLECTION("CS9174"),
  NO_MATCH_FOR_DELEGATE("CS0123"),
  WRONG_RETURN_TYPE("CS0407"),
  NO_CONVERSION("CS0029"),
  NEEDS_CAST("CS0266"),
  GROUP_FOR_NO_DELEGATE("CS0428"),
  NO_OPERATOR("CS0019"),
  READ_ONLY_FIELD("CS0191"),
  READ_ONLY_PROPERTY("CS0200"),
  NO_INDEXER("CS0021"),
  NO_SUCH_INSTANCE_MEMBER("CS1061"),
  NO_SUCH_MEMBER("CS0117");

  private final String code;

  Complaint(String code) {
    this.code = code;
  }

  /** Whether the code compiles all the same. */
  public boolean isWarning() {
    return this == ENUMERATOR_NOT_PUBLIC || this == OWN_TWIN;
  }

  /** The compiler's code, such as {@code CS1503}. */
  public String code() {
    return code;
  }
}
