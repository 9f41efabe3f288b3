# Sets up the interpreter. The host fills $code and $folder, calls run(), and reads $value and $error.

# It comes first, so that a deck's code sees no lexical variable and no pragma of this file.
sub Lectern::Sandbox::evaluate { package main; eval shift }

package Lectern::Sandbox;

our ($code, $folder, $value, $error, $include_path, $posix);

push @INC, '.', split /\0/, $include_path;

push @INC, sub { $_[1] eq 'POSIX.pm' ? \qq{#line 1 POSIX.pm\n$posix} : () };

# Encode, and with it every :encoding layer, asks for Storable, which this Perl lacks. It hardly ever calls it.
push @INC, sub { $_[1] eq 'Storable.pm' && caller eq 'Encode' ? \'1;' : () };

for my $handle (\*STDERR, \*STDOUT) {
  binmode $handle, ':utf8';
  select $handle;
  $| = 1;
}

# Exiting would take along all that the deck has defined.
*CORE::GLOBAL::exit = sub { die sprintf "exit was called at %s line %d.\n", (caller)[1, 2] };

# WASI knows no time zones.
*CORE::GLOBAL::localtime = sub (;$) {
  my $time = @_ ? $_[0] : time;
  gmtime($time + utc_offset($time));
};

sub run {
  ($value, $error) = ();
  chdir $folder;
  utf8::decode($code) unless utf8::is_utf8($code);
  utf8::upgrade($code);
  eval {
    my $result = evaluate($code);
    $error = "$@" if ref $@ or length $@;
    $value = "$result" if defined $result;
    1;
  } or $error = "$@";
  defined and utf8::upgrade($_) for $value, $error;
}
