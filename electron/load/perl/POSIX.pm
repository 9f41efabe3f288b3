# The everyday part of POSIX, in pure Perl. The real module is written in C, and this Perl lacks it.
package POSIX;

use v5.36;
use Carp ();
use Exporter ();

our $VERSION = '2.23';

use constant {
  INT_MAX => 2**31 - 1, INT_MIN => -2**31, UINT_MAX => 2**32 - 1,
  LONG_MAX => ~0 >> 1, LONG_MIN => -(~0 >> 1) - 1, ULONG_MAX => ~0,
  DBL_MAX => 1.7976931348623157e308, DBL_MIN => 2**-1022, DBL_EPSILON => 2**-52,
  FLT_MAX => (2 - 2**-23) * 2**127, FLT_MIN => 2**-126, FLT_EPSILON => 2**-23,
  M_PI => 4 * atan2(1, 1), M_E => exp(1),
  LC_CTYPE => 0, LC_NUMERIC => 1, LC_TIME => 2, LC_COLLATE => 3, LC_ALL => 6,
};

our @EXPORT = qw(
  floor ceil fmod modf fabs pow log10 tan asin acos atan sinh cosh tanh strtol strtod
  strftime mktime difftime asctime ctime setlocale LC_CTYPE LC_NUMERIC LC_TIME LC_COLLATE LC_ALL
  INT_MAX INT_MIN UINT_MAX LONG_MAX LONG_MIN ULONG_MAX DBL_MAX DBL_MIN DBL_EPSILON FLT_MAX FLT_MIN FLT_EPSILON
);
our @EXPORT_OK = qw(round lround trunc fmin fmax log2 M_PI M_E);
our %EXPORT_TAGS = map { $_ => \@EXPORT } qw(float_h limits_h locale_h math_h stdlib_h time_h);
$EXPORT_TAGS{math_h_c99} = [@EXPORT, @EXPORT_OK];

my sub refuse ($name) { Carp::croak("Lectern's POSIX module has no $name") }

sub import {
  my %known = map { $_ => 1 } @EXPORT, @EXPORT_OK, map { ":$_" } 'DEFAULT', keys %EXPORT_TAGS;
  $known{s/^[&!]//r} or refuse($_) for @_[1 .. $#_];
  goto &Exporter::import;
}

sub AUTOLOAD { refuse(our $AUTOLOAD =~ s/.*:://r) }

# Numbers. Like those in C, these take an undefined argument as 0.
no warnings qw(numeric uninitialized);
my $NAN = 'NaN' + 0;

sub floor ($x) { builtin::floor($x) }
sub ceil ($x) { builtin::ceil($x) }
sub trunc ($x) { int $x }
sub round ($x) { int($x) + (abs($x - int $x) >= 0.5 ? $x <=> 0 : 0) }
sub lround ($x) { round($x) }
sub modf ($x) { ($x - int $x, int $x) }
sub fabs ($x) { abs $x }
sub fmin ($x, $y) { $x < $y ? $x : $y }
sub fmax ($x, $y) { $x > $y ? $x : $y }
sub pow ($x, $y) { $x**$y }
sub tan ($x) { sin($x) / cos($x) }
sub asin ($x) { abs $x > 1 ? $NAN : atan2($x, sqrt(1 - $x * $x)) }
sub acos ($x) { abs $x > 1 ? $NAN : atan2(sqrt(1 - $x * $x), $x) }
sub atan ($x) { atan2($x, 1) }
sub sinh ($x) { (exp($x) - exp(-$x)) / 2 }
sub cosh ($x) { (exp($x) + exp(-$x)) / 2 }
sub tanh ($x) { 1 - 2 / (exp(2 * $x) + 1) }

# A whole power gives a whole number, which a quotient of logarithms can miss.
my sub logarithm ($x, $base) {
  return $x == 0 ? -9**9**9 : $NAN if $x <= 0;
  my $power = log($x) / log($base);
  $base**round($power) == $x ? round($power) : $power;
}
sub log10 ($x) { logarithm($x, 10) }
sub log2 ($x) { logarithm($x, 2) }

# Long division in binary, in which no step rounds.
sub fmod ($x, $y) {
  return $NAN if $y == 0 or $x - $x != 0 or $y != $y;
  my ($rest, $part) = (abs $x, abs $y);
  $part *= 2 while $part * 2 <= $rest;
  for (; $rest >= abs $y; $part /= 2) { $rest -= $part if $part <= $rest }
  $x < 0 ? -$rest : $rest;
}

# In a list, these two also give the number of characters that are left over.
sub strtol ($text, $base = 0) {
  my ($sign, $rest) = $text =~ /^\s*([-+]?)(.*)/s;
  $base = 16 if ($base == 0 or $base == 16) and $rest =~ s/^0x(?=[[:xdigit:]])//i;
  $base ||= $rest =~ /^0/ ? 8 : 10;
  my $digits = substr join('', 0 .. 9, 'a' .. 'z'), 0, $base;
  my ($value, $left) = (0, length $text);
  while ($rest =~ /\G([$digits])/gi) {
    $value = $value * $base + index $digits, lc $1;
    $left = length($rest) - pos $rest;
  }
  $value = $sign eq '-' ? fmax(-$value, LONG_MIN) : fmin($value, LONG_MAX);
  wantarray ? ($value, $left) : $value;
}

sub strtod ($text) {
  my ($number) = $text =~ /^(\s*[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)/ai;
  wantarray ? ($number + 0, length($text) - length $number) : $number + 0;
}

# Dates. There is no locale but C, so names are English.

sub setlocale ($category, $name = '') { $name =~ /^(?:C|POSIX|)$/ ? 'C' : undef }

my @DAYS = qw(Sunday Monday Tuesday Wednesday Thursday Friday Saturday);
my @MONTHS = qw(January February March April May June July August September October November December);
my $DAY = 86400;

# The seconds since 1970 on a clock without a time zone. Fields out of range carry over.
my sub clock_time (@fields) {
  my ($second, $minute, $hour, $day, $month, $year) = map { int } @fields[0 .. 5];
  # Years start in March here, so that a leap day is their last one.
  ($year, $month) = ($year + 1900 + floor(($month - 2) / 12), ($month - 2) % 12);
  my $leap_days = floor($year / 4) - floor($year / 100) + floor($year / 400);
  my $days = 365 * $year + $leap_days + int((153 * $month + 2) / 5) + $day - 719469;
  $days * $DAY + 3600 * $hour + 60 * $minute + $second;
}

sub mktime (@fields) {
  my $clock = clock_time(@fields);
  $clock - Lectern::Sandbox::utc_offset($clock - Lectern::Sandbox::utc_offset($clock));
}

sub difftime ($later, $earlier) { $later - $earlier }
sub asctime (@fields) { strftime("%c\n", @fields) }
sub ctime ($time) { localtime($time) . "\n" }

my %SHORTHANDS = (
  c => '%a %b %e %T %Y', D => '%m/%d/%y', F => '%Y-%m-%d', h => '%b', r => '%I:%M:%S %p', R => '%H:%M',
  T => '%H:%M:%S', x => '%D', X => '%T',
);

# For each letter, a text, or a number with its width and what pads it.
my sub conversions (@fields) {
  my ($clock, $time) = (clock_time(@fields), mktime(@fields));
  my ($second, $minute, $hour, $day, $month, $year, $weekday, $yearday) = gmtime $clock;
  my $since_monday = ($weekday - 1) % 7;
  # An ISO week belongs to the year of its Thursday.
  my ($iso_year, $thursday) = (gmtime $clock + (3 - $since_monday) * $DAY)[5, 7];
  $_ += 1900 for $year, $iso_year;
  my $offset = int(($clock - $time) / 60);
  return (
    a => substr($DAYS[$weekday], 0, 3), A => $DAYS[$weekday],
    b => substr($MONTHS[$month], 0, 3), B => $MONTHS[$month],
    C => [floor($year / 100), 2], y => [$year % 100, 2], Y => [$year, 1], m => [$month + 1, 2],
    d => [$day, 2], e => [$day, 2, '_'], j => [$yearday + 1, 3], u => [$since_monday + 1, 1], w => [$weekday, 1],
    g => [$iso_year % 100, 2], G => [$iso_year, 1], V => [int($thursday / 7) + 1, 2],
    U => [int(($yearday + 7 - $weekday) / 7), 2], W => [int(($yearday + 7 - $since_monday) / 7), 2],
    H => [$hour, 2], k => [$hour, 2, '_'], I => [$hour % 12 || 12, 2], l => [$hour % 12 || 12, 2, '_'],
    M => [$minute, 2], S => [$second, 2], s => [$time, 1, '_'],
    p => $hour < 12 ? 'AM' : 'PM', P => $hour < 12 ? 'am' : 'pm',
    z => sprintf('%s%02d%02d', $offset < 0 ? '-' : '+', abs($offset) / 60, abs($offset) % 60),
    Z => sub { Lectern::Sandbox::zone_name($time) },
    n => "\n", t => "\t", '%' => '%',
  );
}

# The flags are those of GNU: - pads with nothing, _ with spaces and 0 with zeros, and ^ makes capitals.
my sub padded ($value, $flags, $width) {
  my ($text, $usual_width, $usual_padding) = ref $value ? @$value : ($value, 0, '_');
  my $padding = $flags =~ /.*([-_0])/ ? $1 : $usual_padding // '0';
  $width = fmax($width || 0, $padding eq '-' ? 0 : $usual_width);
  sprintf $padding eq '0' ? '%0*s' : '%*s', $width, $flags =~ /\^/ ? uc $text : $text;
}

my sub formatted ($format, $values) {
  $format =~ s{(%([-_0^]*)(\d*)[EO]?(.))}{
    my ($written, $flags, $width, $letter) = ($1, $2, $3, $4);
    my $value = $SHORTHANDS{$letter} ? __SUB__->($SHORTHANDS{$letter}, $values) : $values->{$letter};
    defined $value ? padded(ref $value eq 'CODE' ? $value->() : $value, $flags, $width) : $written;
  }ger;
}

sub strftime ($format, @fields) {
  Carp::croak('Usage: POSIX::strftime(format, sec, min, hour, mday, mon, year)') if @fields < 6;
  formatted($format, { conversions(@fields) });
}
