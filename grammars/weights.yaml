# Written by `python -m tests.parsing.fitting`. Each weight is in log odds, for an amount of 1.
#
# certainty:        that a proposed value is right. It is sure from the probability in sure_from.
# one_patient:      that a patient, a new one or nobody is the one meant, against the other options.
# several_patients: that a patient is among those meant by "both", "the greens" or "the rest".
sure_from: 0.9
certainty:
  a digit was not said clearly: 0.0
  a number was not clearly heard: -0.72
  a teen sounds like a ten: -0.9
  an injury was not clearly heard: -0.22
  another patient has this tag: 0.0
  another reading of the sound lacks it: 0.0
  another value for it went unused: -0.88
  any age: -0.13
  any arrived: 0.0
  any category: -0.18
  any consciousness: 0.0
  any crams: 0.0
  any departed: -0.71
  any destination: -0.36
  any disposition: 0.0
  any eta: -0.59
  any figure: -0.5
  any gender: 0.5
  any injuries: 0.34
  any name: 0.0
  any notes: 0.0
  any notified: 0.0
  any number: 0.04
  any phone: 0.0
  any tag: -0.74
  any trauma_step: 0.32
  any unit: -0.51
  any value: 5.3
  any vitals: 0.42
  any walk_in: 0.0
  given as a guess: -0.52
  given earlier, for a group: 0.0
  heard more than one way: 0.0
  implied, not said: -1.73
  it follows a word of denial: -0.04
  it replaces another value: -0.41
  it seems to have been taken back: -0.44
  it was asked, and the answer seemed to be yes: 0.0
  it was said again the same: -0.49
  its category was said earlier: -0.56
  its category was taken from its place in the list: 0.0
  its hospital was named earlier: -0.93
  later talk about this patient was not understood: -0.37
  later talk may have undone it: -0.21
  little else is known of this patient: -1.14
  may be about another patient: -0.54
  may belong to someone else in the same breath: -0.06
  may not be a new patient: -0.36
  may not be about a patient: -0.24
  may not be one of those meant: -0.46
  may not have been meant as a fact: -0.27
  no unit name was heard: -0.18
  not clearly heard: -0.75
  only the decade was given: 0.0
  poor signal: -0.5
  said in or near a question or a condition: -0.85
  said only as the same again: 0.0
  taken from a description: -0.38
  taken from another patient aboard: -2.1
  taken from the patient they travel with: -1.89
  that name fits more than one hospital: -1.79
  the base hospital was taken from its call sign: -0.3
  the hospital's name was misheard: 0.0
  the sex was taken from a word such as mother: 0.0
  the words around it were not clearly heard: -0.2
  the words can be read two ways: -0.86
  the words fit nobody else: 0.31
  the words may mean something else: -0.19
  this patient has no tag or number: -1.78
  too few digits were heard: -1.29
  too many digits were heard: -0.42
  two hearings differ: -1.75
  two values were given: 0.0
one_patient:
  a description, already named in this line: -0.99
  a description, another is singled out: 0.54
  a description, in the last line that named anyone: -0.18
  a description, singled out: 0.4
  a description, spoken of last: -0.1
  a description, spoken of lately: -0.33
  a name, already named in this line: -0.98
  a name, another is singled out: 0.17
  a name, in the last line that named anyone: 0.01
  a name, singled out: 0.71
  a name, spoken of last: 0.33
  a name, spoken of lately: -0.48
  a pronoun or nothing, already named in this line: -0.33
  a pronoun or nothing, another is singled out: -0.97
  a pronoun or nothing, in the last line that named anyone: 0.46
  a pronoun or nothing, singled out: 0.14
  a pronoun or nothing, spoken of last: -0.25
  a pronoun or nothing, spoken of lately: -0.09
  a report, already named in this line: 0.25
  a report, another is singled out: 0.44
  a report, in the last line that named anyone: 0.38
  a report, singled out: 2.57
  a report, spoken of last: -0.84
  a report, spoken of lately: -0.24
  age agrees: 2.3
  age differs: -0.19
  age is blank: 0.65
  age is close: -0.01
  another fits its words better: -0.03
  category agrees: 0.62
  category differs: -2.07
  category is blank: 1.36
  departed agrees: 2.24
  departed differs: 0.17
  departed is blank: 1.64
  described by age, does not fit: -0.25
  described by age, fits: 1.69
  described by band, does not fit: -0.57
  described by band, fits: 2.32
  described by category, does not fit: -1.85
  described by category, fits: 1.6
  described by destination, does not fit: -0.36
  described by destination, fits: 0.28
  described by digits, does not fit: -0.04
  described by digits, fits: 1.62
  described by gender, does not fit: -1.26
  described by gender, fits: 1.85
  destination agrees: 0.65
  destination differs: -0.33
  destination is blank: 1.86
  eta agrees: 1.31
  eta differs: 0.3
  eta is blank: 1.22
  eta is close: 0.32
  fits its words best: 0.2
  gender agrees: -0.89
  gender differs: -2.39
  gender is blank: 0.93
  given a time before a unit: -1.67
  given a unit before a destination: -0.23
  in that place in the order: 1.91
  injuries has a word of theirs: 0.48
  injuries has a word that is theirs alone: 1.01
  injuries has no word of theirs: -0.62
  name corrected, agrees: 2.02
  name corrected, differs: -1.05
  name corrected, is blank: -0.03
  name corrected, is close: 0.35
  name differs from that of its own line: 0.25
  name just heard, agrees: -0.82
  name just heard, differs: 0.87
  name just heard, is close: 2.33
  name not asserted, agrees: 0.47
  name not asserted, differs: -3.6
  name not asserted, is close: -0.71
  new: -1.25
  new, a description: -0.43
  new, a name: -0.4
  new, a report: -0.49
  new, age given: 0.98
  new, announced: 0.26
  new, asked: -0.76
  new, category given: 0.49
  new, corrected: -0.42
  new, gender given: 0.68
  new, in a read-back: -0.16
  new, injuries given: 1.8
  new, its name is another's: -0.43
  new, its number is out of turn: -0.14
  new, its number is the next: 0.27
  new, its tag is short: -0.01
  new, more were counted: 0.39
  new, no more were counted: -0.83
  new, number given: 0.49
  new, one value: 0.06
  new, only a name given: -0.15
  new, only one value given: 0.29
  new, opens with a pointer: 0.14
  new, others are in the window: 0.18
  new, tag given: 2.81
  new, the first: 0.4
  new, transport given: -0.36
  new, trauma_step given: 0.14
  new, while another lacks a tag: 0.02
  new, with no name where others have one: -0.59
  no pointer, others are in its sentence: 1.13
  no pointer, they are in its sentence: -0.08
  nobody: -1.12
  nobody, a description: -0.24
  nobody, a name: -0.94
  nobody, a pronoun or nothing: 1.35
  nobody, a report: -1.45
  nobody, one value: 0.14
  not being transported: -2.19
  not in that place in the order: -0.08
  number agrees: 1.93
  number differs: -3.08
  number is blank: -0.15
  number is their place: -0.06
  one value, already named in this line: 0.3
  one value, another is singled out: -0.05
  one value, in the last line that named anyone: 0.61
  one value, singled out: 0.43
  one value, spoken of last: -0.58
  one value, spoken of lately: 0.07
  pointer has a word of theirs: 1.79
  pointer has a word that is theirs alone: 1.16
  pointer has no word of theirs: -1.35
  pointer, others are in its sentence: 0.88
  pointer, they are in its sentence: 1.81
  'reader: behind the first': -0.22
  'reader: best': 0.74
  'reader: latest': 0.21
  'reader: mean': 0.12
  'reader: mean, a description': 0.35
  'reader: mean, a name': -0.29
  'reader: mean, a pronoun or nothing': -0.01
  'reader: mean, a report': -0.07
  'reader: mean, one value': 0.15
  'reader: nobody, may mean something else': 1.03
  'reader: nobody, may not be a patient': 1.74
  'reader: out of the window': -0.54
  'reader: out of the window, a description': -0.24
  'reader: out of the window, a name': -0.06
  'reader: out of the window, a pronoun or nothing': -0.86
  'reader: out of the window, a report': -0.13
  'reader: out of the window, one value': 0.75
  report corrected, agrees: 1.84
  report corrected, differs: 1.63
  report corrected, is blank: 1.06
  report corrected, is close: 0.0
  report differs from that of its own line: -0.21
  report just heard, agrees: 0.97
  report just heard, differs: 0.62
  report just heard, is close: 1.52
  report not asserted, agrees: 1.0
  report not asserted, differs: -0.23
  report not asserted, is blank: 0.28
  report not asserted, is close: 1.06
  several values agree, and none differs: 0.46
  several values agree, and one differs: -0.01
  several values differ: 0.02
  tag agrees: 2.48
  tag differs: -0.06
  tag is blank: 2.1
  tag is close: 0.24
  the only one waiting: 1.28
  transport corrected, agrees: 0.74
  transport corrected, differs: 1.96
  transport corrected, is blank: 0.95
  transport corrected, is close: 1.08
  transport just heard, agrees: 1.14
  transport just heard, differs: 0.38
  transport just heard, is close: 1.07
  transport not asserted, agrees: -0.31
  transport not asserted, differs: -0.64
  transport not asserted, is blank: 1.34
  transport not asserted, is close: -0.29
  trauma_step agrees: -0.1
  trauma_step differs: -0.47
  trauma_step is blank: 2.09
  unit agrees: 3.14
  unit differs: -0.55
  unit is blank: 1.51
  unit is close: 0.05
  waiting: 0.87
  was just asked about: 0.8
  what is beside it has a word of theirs: 1.04
  what is beside it has a word that is theirs alone: 0.81
several_patients:
  a description, already named in this line: -0.88
  a description, another is singled out: -1.94
  a description, in the last line that named anyone: 0.09
  a description, singled out: 0.91
  a description, spoken of last: -0.41
  a description, spoken of lately: -0.43
  a heading any: -0.54
  a heading gives transport: -2.54
  a heading gives what agrees: 0.46
  a heading gives what differs: -1.13
  a heading gives what is blank: 1.74
  a heading gives what is close: 0.0
  a heading has another after it: -1.08
  a heading has had no patient: -1.29
  a heading has places left: 4.19
  a heading is in the last line: -2.35
  a name, already named in this line: -0.25
  a name, spoken of last: -0.1
  a name, spoken of lately: -0.2
  a pronoun or nothing, already named in this line: -0.8
  a pronoun or nothing, another is singled out: -1.27
  a pronoun or nothing, in the last line that named anyone: -0.48
  a pronoun or nothing, singled out: 0.75
  a pronoun or nothing, spoken of last: 0.63
  a pronoun or nothing, spoken of lately: 0.62
  a report, already named in this line: 2.11
  a report, another is singled out: -0.02
  a report, singled out: 0.01
  a report, spoken of last: 0.26
  a report, spoken of lately: -1.44
  age agrees: 1.43
  age differs: -2.31
  age is blank: 1.01
  among as many of the latest as were meant: 0.19
  another fits its words better: -0.63
  any patient: -1.84
  as many wait as were meant: 2.04
  category agrees: -0.6
  category differs: -3.25
  category is blank: 3.3
  departed agrees: 2.82
  departed differs: -1.3
  departed is blank: -0.07
  described by age, does not fit: -0.02
  described by band, does not fit: -0.15
  described by band, fits: 0.85
  described by category, does not fit: -1.92
  described by category, fits: 1.59
  described by destination, does not fit: -0.21
  described by destination, fits: 2.14
  described by gender, does not fit: -0.77
  described by gender, fits: 0.76
  described by places, does not fit: -0.5
  described by places, fits: 0.36
  destination agrees: 0.69
  destination differs: 0.45
  destination is blank: 1.9
  eta agrees: 1.99
  eta differs: -0.82
  eta is blank: 0.41
  eta is close: 0.76
  fits its words best: -0.35
  gender agrees: -0.45
  gender differs: -3.05
  gender is blank: 0.62
  given a time before a unit: -1.89
  given a unit before a destination: -0.27
  group all, named in the same line: 1.93
  group all, not waiting: -0.01
  group all, waiting: 0.17
  group named, named in the same line: -0.19
  group named, not waiting: -0.19
  group named, waiting: 0.38
  group rest, named in the same line: -0.39
  group rest, not waiting: -1.93
  group rest, waiting: 0.56
  group they, named in the same line: 0.12
  group they, not waiting: -0.78
  group they, waiting: -0.04
  in that place in the order: 0.86
  in the last group: 0.16
  in the last group, of that size: 0.92
  injuries has a word of theirs: -0.04
  injuries has a word that is theirs alone: -0.04
  injuries has no word of theirs: -2.37
  listed in its line: 0.43
  more or fewer wait than meant: 0.81
  name differs from that of its own line: -0.05
  no pointer, others are in its sentence: -0.62
  no pointer, they are in its sentence: 0.33
  not being transported: -2.89
  not in that place in the order: 0.91
  number agrees: -0.15
  number differs: -0.24
  one value, already named in this line: 1.28
  one value, another is singled out: -0.04
  one value, in the last line that named anyone: 0.29
  one value, singled out: 0.71
  one value, spoken of last: -0.92
  one value, spoken of lately: -0.81
  others are listed in its line: -0.56
  pointer has a word of theirs: 1.56
  pointer has a word that is theirs alone: 2.49
  pointer has no word of theirs: 0.34
  pointer, others are in its sentence: -0.16
  pointer, they are in its sentence: 1.56
  'reader: behind the first': -1.25
  'reader: behind the first, for a heading': -0.08
  'reader: best': 0.58
  'reader: best, for a heading': 1.02
  'reader: latest': 0.99
  'reader: latest, for a heading': 0.11
  'reader: mean': -0.01
  'reader: mean, a description': -0.27
  'reader: mean, a description, for a heading': 0.02
  'reader: mean, a name': 0.24
  'reader: mean, a pronoun or nothing': -0.43
  'reader: mean, a pronoun or nothing, for a heading': 0.61
  'reader: mean, a report': 0.22
  'reader: mean, a report, for a heading': 0.21
  'reader: mean, for a heading': 0.25
  'reader: mean, one value': 0.22
  'reader: mean, one value, for a heading': -0.58
  'reader: out of the window': -0.53
  'reader: out of the window, a description': -0.45
  'reader: out of the window, a pronoun or nothing': -0.08
  'reader: out of the window, one value': 0.0
  report corrected, differs: 0.47
  report differs from that of its own line: -0.18
  report just heard, agrees: 0.76
  report just heard, differs: 1.4
  report not asserted, agrees: -0.3
  report not asserted, differs: 0.63
  report not asserted, is blank: 0.14
  several values differ: -0.02
  tag differs: -0.06
  tag is close: -0.01
  the only one waiting: 0.52
  transport corrected, agrees: 0.08
  transport corrected, differs: 0.45
  transport corrected, is blank: -0.2
  transport corrected, is close: 1.01
  transport just heard, agrees: 0.08
  transport just heard, differs: 0.35
  transport just heard, is close: 1.28
  transport not asserted, agrees: 1.99
  transport not asserted, differs: -1.87
  transport not asserted, is blank: 1.36
  transport not asserted, is close: -0.27
  trauma_step agrees: 1.29
  trauma_step differs: -1.08
  trauma_step is blank: 1.35
  unit agrees: 3.17
  unit differs: -1.84
  unit is blank: 0.81
  unit is close: -0.67
  waiting: 0.56
  was just asked about: 0.24
  what is beside it has a word of theirs: 0.0
  what is beside it has a word that is theirs alone: 0.0
