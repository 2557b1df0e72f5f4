# shellcheck shell=sh
# What ./dispersa and ./test share. Both set $checkout first. The product that ./dispersa runs is a
# copy in .build, so that a Maven build does not pull it from under a running job.
product=$checkout/.build/product

# Lists the files that the product is built from. Arguments are further tests for find.
sources() (
  cd "$checkout" && find pom.xml .mvn/* bundles features releng target-platform \
    \( -name target -o -name lib -o -name '.*' \) -prune -o -type f "$@" -print
)

# The list of names shows a deleted file, and the list's date a changed one.
is_current() {
  [ -f "$product/sources" ] && [ -z "$(sources -newer "$product/sources")" ] &&
    sources | cmp -s - "$product/sources"
}

# Waits for the lock, which lasts until descriptor 9 is closed. macOS has Perl but no flock.
lock_build() {
  mkdir -p "$checkout/.build" && exec 9>"$checkout/.build/lock" || exit 1
  if command -v flock >/dev/null; then
    flock 9
  else
    perl -e 'open(my $lock, ">&=", 9) or die; flock($lock, 2)'
  fi
}

# Runs Maven with the given arguments, and puts its product in place.
build() {
  sources >"$checkout/.build/sources"
  (cd "$checkout" && releng/mvn --batch-mode --no-transfer-progress "$@" 9>&-) || return
  rm -rf "$product.new" "$product.old"
  cp -Rp "$checkout/target/product" "$product.new"
  rm -rf "$product.new/examples"
  ln -s ../../examples "$product.new/examples"
  mv "$checkout/.build/sources" "$product.new/sources"
  [ -d "$product" ] && mv "$product" "$product.old"
  mv "$product.new" "$product" && rm -rf "$product.old"
}
