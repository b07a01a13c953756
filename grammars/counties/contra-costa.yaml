# Contra Costa County, after its Expanded Medical Emergency procedure.
# Check this profile against your agency's current policy before use. docs/profiles.md explains every setting.
format: 1
name: Contra Costa
triage: severity
identifier: number
columns: [number, age, gender, category, injuries, consciousness, vitals, crams, destination, unit, eta, departed]
required: [number, age, gender, category, injuries, consciousness, vitals]

categories:
  critical: {label: Critical, letter: C, colour: red, urgent: yes}
  non-critical: {label: Non-critical, letter: N, colour: green, said: [non]}
  deceased: {label: Deceased, letter: D, colour: black, transported: no}

# Not confirmed by the procedure: unit names.
units:
  MED: [med, medic, ambulance, unit, paramedic]
  AMR: [AMR]
  BUS: [bus]
  COPTER: [copter, helicopter, air unit, air ambulance]
  CALSTAR: [Calstar]
  REACH: [Reach]
  CONAIR: [Con Air, ConAir]

# The Destination Determination Guide. Not confirmed: the age under which a patient is a child.
destination_rules:
  - {categories: [critical], unless_full: yes, text: consider a trauma center for the most critical}
  - {categories: [critical], age_under: 15, to: [trauma, children], unless_full: yes,
     text: consider Children's Oakland for a critically injured child}
  - {injuries: [burn], to: [burns], optional: yes, text: isolated burns may go straight to a burn center}

packet:
  all: [patient-log, hospital-status-log, staging, status-summary, reunification, ics-309, ics-214, hospital-lists]

# Not confirmed: nicknames and the burn centers' codes. The list of burn centers is undated, and Doctor's San Pablo,
# at least, may have closed.
hospitals:
  JMMC:
    name: John Muir
    said: [John Muir Walnut Creek, Muir]
    base: yes
    trauma_center: yes
  KWC:
    name: Kaiser Walnut Creek
    said: [Kaiser]
  SRRMC:
    name: San Ramon Regional
    said: [San Ramon]
  CCRMC:
    name: Contra Costa Regional
    said: [Contra Costa County Regional, Contra Costa, County, Martinez]
  HIGHLAND:
    name: Highland
    trauma_center: yes
    out_of_county: yes
  EDEN:
    name: Eden
    takes: [trauma, burns]
    out_of_county: yes
  CHO:
    name: Children's Oakland
    said: [Children's Hospital Oakland, Oakland Children's, Children's]
    takes: [trauma, children]
    out_of_county: yes
  ALTABATES:
    name: Alta Bates
    takes: [burns]
    out_of_county: yes
  DSP:
    name: Doctor's San Pablo
    said: [Doctors San Pablo, San Pablo]
    takes: [burns]
