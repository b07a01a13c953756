# Written by `python -m tests.parsing.fitting`. Each weight is in log odds, for an amount of 1.
#
# certainty:        that a proposed value is right. It is sure from the probability in sure_from.
# one_patient:      that a patient, a new one or nobody is the one meant, against the other options.
# several_patients: that a patient is among those meant by "both", "the greens" or "the rest".
sure_from: 0.9
certainty:
  a digit was not said clearly: -0.11
  a number was not clearly heard: -0.65
  a teen sounds like a ten: -0.9
  an injury was not clearly heard: -0.29
  another patient has this tag: 0.0
  another reading of the sound lacks it: 0.0
  another value for it went unused: -0.71
  any age: -0.27
  any arrived: 0.0
  any category: -0.3
  any consciousness: 0.0
  any crams: 0.0
  any departed: -0.83
  any destination: -0.46
  any disposition: 0.0
  any eta: -0.88
  any figure: -0.37
  any gender: 0.5
  any injuries: 0.5
  any name: 0.0
  any notes: 0.0
  any notified: 0.0
  any number: -0.03
  any phone: 0.0
  any tag: -0.93
  any trauma_step: -0.43
  any unit: -0.75
  any value: 5.61
  any vitals: 0.5
  given as a guess: -0.86
  given earlier, for a group: -0.32
  heard more than one way: -0.13
  implied, not said: 0.0
  it follows a word of denial: -0.05
  it replaces another value: -0.27
  it seems to have been taken back: 0.0
  it was asked, and the answer seemed to be yes: 0.0
  it was said again the same: -0.51
  its category was said earlier: -1.65
  its category was taken from its place in the list: 0.0
  its hospital was named earlier: 0.0
  later talk about this patient was not understood: -0.33
  later talk may have undone it: -0.27
  little else is known of this patient: -1.4
  may be about another patient: -0.57
  may belong to someone else in the same breath: -0.08
  may not be a new patient: -0.46
  may not be about a patient: -0.25
  may not be one of those meant: -0.57
  may not have been meant as a fact: -0.11
  no unit name was heard: 0.0
  not clearly heard: -0.75
  only the decade was given: 0.0
  poor signal: -0.5
  said in or near a question or a condition: -1.07
  said only as the same again: 0.0
  taken from a description: 0.0
  taken from another patient aboard: -1.25
  taken from the patient they travel with: -1.77
  that name fits more than one hospital: -1.6
  the base hospital was taken from its call sign: -0.13
  the hospital's name was misheard: 0.0
  the words around it were not clearly heard: -0.2
  the words can be read two ways: -0.74
  the words fit nobody else: 0.27
  the words may mean something else: -0.21
  this patient has no tag or number: -0.94
  too few digits were heard: -1.33
  too many digits were heard: -1.25
  two hearings differ: -1.71
  two values were given: -0.1
one_patient:
  a description, already named in this line: -0.98
  a description, another is singled out: 0.4
  a description, in the last line that named anyone: -0.07
  a description, singled out: 0.46
  a description, spoken of last: -0.18
  a description, spoken of lately: -0.34
  a name, already named in this line: -1.02
  a name, another is singled out: 0.49
  a name, in the last line that named anyone: 0.1
  a name, singled out: 1.01
  a name, spoken of last: 0.35
  a name, spoken of lately: -0.24
  a pronoun or nothing, already named in this line: -0.42
  a pronoun or nothing, another is singled out: -0.76
  a pronoun or nothing, in the last line that named anyone: 0.34
  a pronoun or nothing, singled out: 0.47
  a pronoun or nothing, spoken of last: 0.13
  a pronoun or nothing, spoken of lately: 0.03
  a report, already named in this line: 0.24
  a report, another is singled out: 0.47
  a report, in the last line that named anyone: 0.7
  a report, singled out: 2.42
  a report, spoken of last: -0.38
  a report, spoken of lately: 0.18
  age agrees: 1.93
  age differs: -0.6
  age is blank: 0.81
  age is close: -0.05
  another fits its words better: -0.02
  category agrees: 0.16
  category differs: -2.04
  category is blank: 1.74
  departed agrees: 2.2
  departed differs: -0.03
  departed is blank: 1.54
  described by age, does not fit: -0.19
  described by age, fits: 1.96
  described by band, does not fit: -0.64
  described by band, fits: 2.17
  described by category, does not fit: -1.71
  described by category, fits: 1.2
  described by destination, does not fit: -0.33
  described by destination, fits: 0.62
  described by digits, does not fit: -0.24
  described by digits, fits: 1.91
  described by gender, does not fit: -1.43
  described by gender, fits: 1.67
  destination agrees: 0.77
  destination differs: -0.04
  destination is blank: 2.33
  eta agrees: 1.25
  eta differs: 0.12
  eta is blank: 1.44
  eta is close: 0.3
  fits its words best: 0.16
  gender agrees: -0.96
  gender differs: -2.21
  gender is blank: 0.8
  given a time before a unit: -1.69
  given a unit before a destination: -0.14
  in that place in the order: 1.55
  injuries has a word of theirs: 0.28
  injuries has a word that is theirs alone: 0.94
  injuries has no word of theirs: -0.7
  name corrected, agrees: 1.92
  name corrected, differs: -1.0
  name corrected, is blank: -0.08
  name corrected, is close: 0.18
  name just heard, agrees: -0.48
  name just heard, differs: 0.89
  name just heard, is close: 2.42
  name not asserted, agrees: 0.46
  name not asserted, differs: -3.38
  name not asserted, is close: -0.71
  new: -0.96
  new, a description: -0.19
  new, a name: -0.33
  new, a report: -0.24
  new, age given: 0.8
  new, announced: 0.21
  new, category given: 0.63
  new, corrected: -0.39
  new, gender given: 0.48
  new, injuries given: 1.61
  new, number given: 0.43
  new, one value: -0.2
  new, opens with a pointer: 0.0
  new, others are in the window: 0.34
  new, tag given: 2.55
  new, the first: 0.48
  new, trauma_step given: -0.03
  no pointer, others are in its sentence: 1.09
  no pointer, they are in its sentence: 0.27
  nobody: -0.71
  nobody, a description: -0.3
  nobody, a name: -0.82
  nobody, a pronoun or nothing: 1.46
  nobody, a report: -1.43
  nobody, one value: 0.38
  not being transported: -2.15
  not in that place in the order: -0.1
  number agrees: 1.61
  number differs: -2.85
  number is blank: -0.09
  number is their place: -0.06
  one value, already named in this line: 0.25
  one value, another is singled out: 0.28
  one value, in the last line that named anyone: 1.21
  one value, singled out: 0.4
  one value, spoken of last: -0.59
  one value, spoken of lately: 0.07
  pointer has a word of theirs: 1.63
  pointer has a word that is theirs alone: 1.32
  pointer has no word of theirs: -1.35
  pointer, others are in its sentence: 0.99
  pointer, they are in its sentence: 1.56
  'reader: behind the first': -0.18
  'reader: best': 0.72
  'reader: latest': 0.16
  'reader: mean': 0.11
  'reader: mean, a description': 0.31
  'reader: mean, a name': -0.21
  'reader: mean, a pronoun or nothing': 0.05
  'reader: mean, a report': -0.09
  'reader: mean, one value': 0.05
  'reader: nobody, may mean something else': 0.79
  'reader: nobody, may not be a patient': 1.3
  'reader: out of the window': -0.37
  'reader: out of the window, a description': -0.17
  'reader: out of the window, a name': -0.01
  'reader: out of the window, a pronoun or nothing': -0.57
  'reader: out of the window, a report': -0.04
  'reader: out of the window, one value': 0.42
  report corrected, agrees: 1.87
  report corrected, differs: 1.67
  report corrected, is blank: 0.77
  report corrected, is close: 0.0
  report just heard, agrees: 1.18
  report just heard, differs: 0.59
  report just heard, is close: 1.47
  report not asserted, agrees: 0.91
  report not asserted, differs: -0.24
  report not asserted, is blank: 0.32
  report not asserted, is close: 1.06
  tag agrees: 3.04
  tag differs: -0.34
  tag is blank: 2.0
  tag is close: 0.12
  the only one waiting: 1.12
  transport corrected, agrees: 0.75
  transport corrected, differs: 2.12
  transport corrected, is blank: 1.07
  transport corrected, is close: 1.08
  transport just heard, agrees: 1.22
  transport just heard, differs: 0.36
  transport just heard, is close: 0.98
  transport not asserted, agrees: -0.06
  transport not asserted, differs: -0.32
  transport not asserted, is blank: 1.3
  transport not asserted, is close: -0.14
  trauma_step agrees: 0.03
  trauma_step differs: -0.53
  trauma_step is blank: 2.07
  unit agrees: 3.06
  unit differs: -0.27
  unit is blank: 1.52
  unit is close: 0.08
  waiting: 0.87
several_patients:
  a description, already named in this line: -0.7
  a description, another is singled out: -1.6
  a description, in the last line that named anyone: 0.31
  a description, singled out: 0.72
  a description, spoken of last: -0.47
  a description, spoken of lately: -0.38
  a heading any: -0.43
  a heading gives transport: -2.8
  a heading gives what agrees: 0.3
  a heading gives what differs: -1.27
  a heading gives what is blank: 1.49
  a heading gives what is close: 0.0
  a heading has another after it: -0.95
  a heading has had no patient: -0.78
  a heading has places left: 4.07
  a heading is in the last line: -1.5
  a name, already named in this line: -0.15
  a name, spoken of last: -0.06
  a name, spoken of lately: -0.12
  a pronoun or nothing, already named in this line: -0.65
  a pronoun or nothing, another is singled out: -1.3
  a pronoun or nothing, in the last line that named anyone: -0.15
  a pronoun or nothing, singled out: 0.51
  a pronoun or nothing, spoken of last: 0.38
  a pronoun or nothing, spoken of lately: 0.48
  a report, already named in this line: 2.04
  a report, another is singled out: -0.02
  a report, singled out: 0.0
  a report, spoken of last: 0.19
  a report, spoken of lately: -1.44
  age agrees: 1.43
  age differs: -2.27
  age is blank: 1.0
  among as many of the latest as were meant: 0.32
  another fits its words better: -0.92
  any patient: -1.7
  as many wait as were meant: 1.86
  category agrees: -0.23
  category differs: -3.2
  category is blank: 2.84
  departed agrees: 2.81
  departed differs: -1.28
  departed is blank: 0.07
  described by age, does not fit: -0.01
  described by band, does not fit: -0.27
  described by band, fits: 0.81
  described by category, does not fit: -1.64
  described by category, fits: 1.53
  described by destination, does not fit: -0.17
  described by destination, fits: 1.83
  described by gender, does not fit: -0.92
  described by gender, fits: 0.62
  described by places, does not fit: -0.5
  described by places, fits: 0.36
  destination agrees: 0.68
  destination differs: -0.15
  destination is blank: 1.69
  eta agrees: 1.91
  eta differs: -1.33
  eta is blank: 0.43
  eta is close: 0.76
  fits its words best: -0.1
  gender agrees: -0.56
  gender differs: -2.95
  gender is blank: 0.24
  given a time before a unit: -1.79
  given a unit before a destination: -0.42
  group all, named in the same line: 1.82
  group all, not waiting: -0.11
  group all, waiting: 0.18
  group named, named in the same line: -0.11
  group named, not waiting: -0.14
  group named, waiting: 0.3
  group rest, named in the same line: -0.39
  group rest, not waiting: -1.9
  group rest, waiting: 0.94
  group they, named in the same line: 0.6
  group they, not waiting: -0.77
  group they, waiting: -0.2
  in that place in the order: 0.58
  in the last group: 0.23
  in the last group, of that size: 0.72
  injuries has a word of theirs: -0.04
  injuries has a word that is theirs alone: -0.04
  injuries has no word of theirs: -2.12
  listed in its line: 0.33
  more or fewer wait than meant: 0.6
  no pointer, others are in its sentence: -0.56
  no pointer, they are in its sentence: 0.72
  not being transported: -3.0
  not in that place in the order: 0.64
  number agrees: -0.09
  number differs: -0.14
  one value, already named in this line: 1.36
  one value, another is singled out: -0.04
  one value, in the last line that named anyone: 0.15
  one value, singled out: 0.67
  one value, spoken of last: -1.14
  one value, spoken of lately: -1.01
  others are listed in its line: -0.63
  pointer has a word of theirs: 1.56
  pointer has a word that is theirs alone: 2.16
  pointer has no word of theirs: 0.33
  pointer, others are in its sentence: -0.02
  pointer, they are in its sentence: 1.13
  'reader: behind the first': -1.09
  'reader: behind the first, for a heading': -0.05
  'reader: best': 0.47
  'reader: best, for a heading': 0.65
  'reader: latest': 0.93
  'reader: latest, for a heading': 0.18
  'reader: mean': 0.04
  'reader: mean, a description': -0.17
  'reader: mean, a description, for a heading': 0.02
  'reader: mean, a name': 0.14
  'reader: mean, a pronoun or nothing': -0.26
  'reader: mean, a pronoun or nothing, for a heading': 0.38
  'reader: mean, a report': 0.12
  'reader: mean, a report, for a heading': 0.18
  'reader: mean, for a heading': 0.22
  'reader: mean, one value': 0.2
  'reader: mean, one value, for a heading': -0.35
  'reader: out of the window': -0.35
  'reader: out of the window, a description': -0.32
  'reader: out of the window, a pronoun or nothing': -0.03
  'reader: out of the window, one value': 0.0
  report corrected, differs: 0.47
  report just heard, agrees: 0.53
  report just heard, differs: 1.4
  report not asserted, agrees: -0.4
  report not asserted, differs: 0.67
  report not asserted, is blank: 0.14
  tag differs: -0.04
  tag is close: -0.01
  the only one waiting: 0.57
  transport corrected, agrees: 0.08
  transport corrected, differs: 0.38
  transport corrected, is blank: -0.2
  transport corrected, is close: 1.01
  transport just heard, agrees: 0.48
  transport just heard, differs: 0.6
  transport just heard, is close: 1.09
  transport not asserted, agrees: 1.63
  transport not asserted, differs: -1.81
  transport not asserted, is blank: 1.29
  transport not asserted, is close: -0.27
  trauma_step agrees: 1.29
  trauma_step differs: -1.08
  trauma_step is blank: 1.35
  unit agrees: 2.69
  unit differs: -2.15
  unit is blank: 0.68
  unit is close: -0.79
  waiting: 0.66
