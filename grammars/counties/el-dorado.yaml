# El Dorado County, after its Multiple Casualty Incidents field policy (2018).
# Check this profile against your agency's current policy before use. docs/profiles.md explains every setting.
format: 1
name: El Dorado
triage: SALT
identifier: tag
columns: [tag, category, age, gender, injuries, destination, unit, eta, departed]
required: [tag, category, injuries]

categories:
  immediate: {label: Immediate, letter: I, colour: red, urgent: yes}
  delayed: {label: Delayed, letter: D, colour: yellow}
  minor: {label: Minimal, letter: M, colour: green}
  expectant: {label: Expectant, letter: E, colour: grey, transported: no}
  deceased: {label: Deceased, letter: X, colour: black, transported: no}
  uninjured: {label: Uninjured, letter: U, colour: blue, transported: no}

# Not confirmed by the policy: serial lengths and unit names.
tag_serial_digits: [5, 6, 7, 8, 9, 10]
units:
  MED: [med, medic, ambulance, unit]
  AMR: [AMR]
  BUS: [bus]
  COPTER: [copter, helicopter, air unit, air ambulance]
  CALSTAR: [Calstar]
  CAREFLIGHT: [Care Flight]
  REACH: [Reach]

levels:
  1: {label: MCI, patients: 5, of: [immediate, delayed], or_patients: 6, or_of: [minor]}

packet:
  all: [transport-log, bed-poll, staging, status-summary, reunification, ics-309, ics-214, hospital-lists]

# Not confirmed: every hospital but Marshall, and the trauma status of all of them.
hospitals:
  MARSHALL:
    name: Marshall
    base: yes
  BARTON:
    name: Barton
    said: [Barton Memorial]
  UCD:
    name: UC Davis
    said: [Davis, UCDMC]
    trauma_center: yes
    out_of_county: yes
  SRMC:
    name: Sutter Roseville
    said: [Sutter, Roseville]
    trauma_center: yes
    out_of_county: yes
  MSJ:
    name: Mercy San Juan
    said: [San Juan, Mercy]
    trauma_center: yes
    out_of_county: yes
  MHF:
    name: Mercy Folsom
    said: [Mercy Hospital of Folsom, Mercy Hospital Folsom, Folsom, Mercy]
    out_of_county: yes
