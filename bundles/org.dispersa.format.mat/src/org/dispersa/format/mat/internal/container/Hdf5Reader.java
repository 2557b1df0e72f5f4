package org.dispersa.format.mat.internal.container;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.CompoundDataType.CompoundDataMember;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import io.jhdf.object.datatype.Reference;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.api.InputException;
import org.dispersa.format.common.Phrases;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Reads HDF5 files, and MAT files of version 7.3, which are HDF5 with MATLAB's classes as
 * attributes. Links are not followed: they repeat a dataset, or lead to another file.
 */
public final class Hdf5Reader {
  private static final String NUMERIC_CLASS = "double|single|u?int\\d+";
  private static final String BOOKKEEPING =
      "MATLAB_.*|H5PATH|(?:DIMENSION|REFERENCE)_LIST|CLASS|NAME";

  private final Contents contents;
  private final HdfFile hdf;
  private final boolean matlab;
  private final Set<Long> groupsSeen = new HashSet<>();

  private Hdf5Reader(Contents contents, HdfFile hdf, boolean matlab) {
    this.contents = contents;
    this.hdf = hdf;
    this.matlab = matlab;
  }

  public static Workspace read(Contents contents, boolean matlab) throws IOException {
    List<Node> top;
    try (HdfFile hdf = Hdf5Datasets.open(contents)) {
      Hdf5Reader reader = new Hdf5Reader(contents, hdf, matlab);
      try {
        top = List.copyOf(hdf.getChildren().values());
      } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
        throw Hdf5Datasets.unreadable(contents, e);
      }
      reader.attributes(Name.ROOT, hdf);
      reader.members(Name.ROOT, top, 0);
    }
    return contents.finish(matlab);
  }

  private void members(Name group, List<Node> members, int level) {
    for (Node member : members) {
      // MATLAB keeps what its cells and objects refer to in #refs# and #subsystem#.
      if (!member.isLink() && !(matlab && member.getName().startsWith("#"))) {
        Name name = group.member(matlab ? '.' : '/', member.getName());
        contents.attempt(Phrases.quote(name.path()), () -> node(name, member, level));
      }
    }
  }

  private void node(Name name, Node node, int level) throws IOException {
    contents.enter(level);
    String kind = matlab ? classOf(node) : "";
    if (matlab && !kind.matches("struct|cell|char|logical|canonical empty||" + NUMERIC_CLASS)
        || node.getAttributes().containsKey("MATLAB_sparse")) {
      contents.passOver(name, "an object or a sparse matrix");
    } else if (node instanceof Group group) {
      if (groupsSeen.add(group.getAddress())) {
        group(name, group, level);
      }
    } else if (node instanceof Dataset dataset && !"logical".equals(kind)) {
      if (node.getAttributes().containsKey("MATLAB_empty") || dataset.isEmpty()) {
        contents.add(name, "char".equals(kind) ? List.of("") : List.of());
      } else {
        dataset(name, dataset, kind, level);
        attributes(name, dataset);
      }
    }
  }

  private static String classOf(Node node) {
    Attribute kind = node.getAttribute("MATLAB_class");
    return kind == null ? "" : String.join("", textsOf(kind.getData()).toList());
  }

  private void group(Name name, Group group, int level) throws IOException {
    List<Node> members = List.copyOf(group.getChildren().values());
    attributes(name, group);
    // Each field of a structure array refers to its value in every element, and has no class.
    if (matlab
        && !members.isEmpty()
        && members.stream().allMatch(field -> isReferences(field) && classOf(field).isEmpty())) {
      for (Node field : members) {
        long[] addresses = addresses((Dataset) field);
        for (int i = 0; i < addresses.length; i++) {
          Name element = name.element(i, addresses.length).member('.', field.getName());
          node(element, hdf.getNodeByAddress(addresses[i]), level + 1);
        }
      }
    } else {
      members(name, members, level + 1);
    }
  }

  private static boolean isReferences(Node node) {
    return node instanceof Dataset dataset && dataset.getDataType() instanceof Reference;
  }

  private long[] addresses(Dataset references) {
    if (references.getSize() > Contents.MOST_ARRAYS) {
      throw new InputException(contents.file(), "it has too many elements");
    }
    return (long[]) references.getDataFlat();
  }

  private void dataset(Name name, Dataset dataset, String kind, int level) throws IOException {
    int[] stored = dataset.getDimensions();
    // MATLAB stores its arrays column by column, under the dimensions in reverse.
    int[] dimensions =
        IntStream.range(0, stored.length)
            .map(i -> stored[matlab ? stored.length - 1 - i : i])
            .toArray();
    Deferred<Bytes> bytes = Hdf5Datasets.bytesOf(dataset, hdf, contents);
    DataType type = dataset.getDataType();
    if (type instanceof Reference) {
      long[] addresses = matlab ? addresses(dataset) : new long[0];
      for (int i = 0; i < addresses.length; i++) {
        node(name.cell(i), hdf.getNodeByAddress(addresses[i]), level + 1);
      }
    } else if ("char".equals(kind)) {
      if (dataset.getSize() <= Contents.MOST_CHARACTERS) {
        contents.addCharacters(
            name,
            new Variable.Form(dimensions, true, false),
            part(bytes.get(), type, 0, type.getSize()));
      }
    } else if (!numbers(name, type, dimensions, bytes)) {
      texts(name, type, dataset.getSizeInBytes(), dataset::getData);
    }
  }

  private void attributes(Name owner, Node node) {
    contents.attempt(
        "the attributes of " + Phrases.quote("/" + owner.path()),
        () -> {
          for (Attribute attribute : node.getAttributes().values()) {
            contents.enter(0);
            String last = attribute.getName();
            if (!last.matches(BOOKKEEPING) && !attribute.isEmpty()) {
              Name name = node.isGroup() ? owner.member('/', last) : owner.attribute(last);
              Deferred<Bytes> bytes = new Deferred<>(() -> Bytes.of(attribute.getBuffer()));
              if (!numbers(name, attribute.getDataType(), attribute.getDimensions(), bytes)) {
                texts(
                    name, attribute.getDataType(), attribute.getSizeInBytes(), attribute::getData);
              }
            }
          }
        });
  }

  /**
   * Adds numbers, complex numbers or a table's fields, and says whether the type is one of these.
   */
  private boolean numbers(Name name, DataType type, int[] dimensions, Deferred<Bytes> bytes) {
    List<CompoundDataMember> members =
        type instanceof CompoundDataType compound ? compound.getMembers() : List.of();
    Variable.Form real = new Variable.Form(dimensions, matlab, false);
    int stride = type.getSize();
    if (numberType(type).isPresent()) {
      contents.add(
          name,
          real,
          () -> new Variable.Numbers(part(bytes.get(), type, 0, stride), Optional.empty()));
    } else if (!addComplex(name, type, 0, stride, dimensions, bytes)) {
      for (CompoundDataMember member : members) {
        Name field = name.member('/', member.getName());
        DataType own = member.getDataType();
        if (numberType(own).isPresent()) {
          contents.add(
              field,
              real,
              () ->
                  new Variable.Numbers(
                      part(bytes.get(), own, member.getOffset(), stride), Optional.empty()));
        } else {
          addComplex(field, own, member.getOffset(), stride, dimensions, bytes);
        }
      }
    }
    return numberType(type).isPresent() || !members.isEmpty();
  }

  private boolean addComplex(
      Name name, DataType type, int offset, int stride, int[] dimensions, Deferred<Bytes> bytes) {
    if (!(type instanceof CompoundDataType compound) || compound.getMembers().size() != 2) {
      return false;
    }
    CompoundDataMember re = compound.getMembers().getFirst();
    CompoundDataMember im = compound.getMembers().getLast();
    if (!(re.getName() + " " + im.getName()).matches("(?i)r(?:e|eal)? i(?:m|mag|maginary)?")
        || numberType(re.getDataType()).isEmpty()
        || numberType(im.getDataType()).isEmpty()) {
      return false;
    }
    contents.add(
        name,
        new Variable.Form(dimensions, matlab, true),
        () ->
            new Variable.Numbers(
                part(bytes.get(), re.getDataType(), offset + re.getOffset(), stride),
                Optional.of(part(bytes.get(), im.getDataType(), offset + im.getOffset(), stride))));
    return true;
  }

  private static Optional<NumberType> numberType(DataType type) {
    return switch (type) {
      case FloatingPoint real -> NumberType.of('f', real.getSize());
      case FixedPoint whole when whole.getBitOffset() == 0 ->
          NumberType.of(whole.isSigned() ? 'i' : 'u', whole.getSize());
      default -> Optional.empty();
    };
  }

  private static LongToDoubleFunction part(Bytes bytes, DataType type, int offset, int stride)
      throws IOException {
    if (offset < 0 || offset + type.getSize() > stride) {
      throw new IOException("its type is damaged");
    }
    return Variable.Numbers.part(
        bytes.in(((OrderedDataType) type).getByteOrder()),
        numberType(type).orElseThrow(),
        offset,
        stride);
  }

  private void texts(Name name, DataType type, long bytes, Supplier<Object> data) {
    if (type.getJavaType() == String.class && bytes <= Contents.MOST_CHARACTERS) {
      contents.add(name, textsOf(data.get()).toList());
    }
  }

  private static Stream<String> textsOf(@Nullable Object data) {
    return data instanceof Object[] several
        ? Stream.of(several).flatMap(Hdf5Reader::textsOf)
        : Stream.of(data == null ? "" : data.toString());
  }
}
