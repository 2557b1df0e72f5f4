package org.dispersa.format.mat.internal.container;

import java.util.ArrayList;
import java.util.List;
import org.dispersa.format.common.Phrases;

/**
 * Where a variable lies in its file.
 *
 * @param path how users write it, such as {@code runs(2).frf} or {@code scan/velocity}
 * @param words its last telling name, as lower-case words
 * @param scopes the paths of what holds it, from the innermost to "" for the file itself
 * @param attribute whether it describes an HDF5 dataset, and so says nothing about any other
 */
public record Name(String path, String words, List<String> scopes, boolean attribute) {
  /** The file itself. */
  static final Name ROOT = new Name("", "", List.of(), false);

  /** A field of this structure, or a member of this group. */
  Name member(char separator, String last) {
    List<String> within = new ArrayList<>(scopes);
    within.addFirst(path);
    String shown = Phrases.printable(last);
    // What FRF.y_values.values or time/data holds is told by the name before.
    boolean inherits = !path.isEmpty() && last.matches("(?i)y_values|values?|data");
    return new Name(
        path.isEmpty() ? shown : path + separator + shown,
        inherits ? words : Phrases.words(last),
        within,
        false);
  }

  /** An attribute of this dataset. */
  Name attribute(String last) {
    Name member = member('/', last);
    return new Name(member.path, member.words, member.scopes, true);
  }

  /** An element, counted from 0, of this cell array. */
  Name cell(int index) {
    return new Name(path + "{" + (index + 1) + "}", words, scopes, false);
  }

  /** An element, counted from 0, of this structure array. */
  Name element(int index, long count) {
    return count == 1 ? this : new Name(path + "(" + (index + 1) + ")", words, scopes, false);
  }

  /** The path of what holds it. */
  public String parent() {
    return scopes.isEmpty() ? "" : scopes.getFirst();
  }

  /**
   * The path that it shares with the other elements of a cell or structure array, or with the same
   * dataset in other numbered groups.
   */
  public String family() {
    return path.replaceAll("[({]\\d+[)}]|\\d+(?=/)", "");
  }
}
