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

destination_rules:
  - {categories: [critical], text: consider a trauma center for the most critical}

packet:
  all: [patient-log, hospital-status-log, ics-309, ics-214, hospital-lists]

# Not confirmed: nicknames.
hospitals:
  JMMC:
    name: John Muir
    said: [John Muir Walnut Creek, Muir]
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
    trauma_center: yes
    out_of_county: yes
  CHO:
    name: Children's Oakland
    said: [Children's Hospital Oakland, Oakland Children's, Children's]
    trauma_center: yes
    out_of_county: yes
