package dev.ambit.symbols;

import java.util.ArrayList;
import java.util.List;

/**
 * One type's members.
 *
 * @param ordinary those that member lookup finds
 */
record MemberTable(List<Member> all, NameTable<Member> ordinary, NameTable<Member> extensions) {
  static MemberTable of(List<Member> members) {
    List<Member> ordinary = new ArrayList<>(members.size());
    List<Member> extending = new ArrayList<>();
    for (Member member : members) {
      if (member.is(Trait.EXTENSION_METHOD) || member.is(Trait.EXTENSION_MEMBER)) {
        extending.add(member);
      }
      if (!member.is(Trait.EXPLICIT) && !member.is(Trait.EXTENSION_MEMBER)) {
        ordinary.add(member);
      }
    }
    NameTable<Member> found = NameTable.of(ordinary);
    return new MemberTable(
        ordinary.size() == members.size() ? found.all() : List.copyOf(members),
        found,
        NameTable.of(extending));
  }
}
