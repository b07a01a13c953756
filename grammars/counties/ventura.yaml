# Ventura County, after EMS Policy 131 (2023).
# Check this profile against your agency's current policy before use. docs/profiles.md explains every setting.
format: 1
name: Ventura
triage: START
identifier: tag
columns: [tag, age, gender, category, trauma_step, injuries, destination, unit, eta, departed]
required: [tag, age, gender, category]

categories:
  immediate: {label: Immediate, letter: I, colour: red, urgent: yes}
  delayed: {label: Delayed, letter: D, colour: yellow}
  minor: {label: Minor, letter: M, colour: green}
  expectant: {label: Expectant, letter: E, colour: grey, transported: no}
  deceased: {label: Deceased, letter: X, colour: black, transported: no}
  uninjured: {label: Uninjured, letter: U, colour: blue, transported: no}

# Not confirmed by the policy: sub-steps (any, such as 2.4, is taken under a listed step), serial lengths, unit names.
steps: [1, 2, 3, 4]
tag_serial_digits: [5, 6, 7, 8, 9, 10]
units:
  MED: [med, medic, ambulance, unit]
  AMR: [AMR]
  GOLDCOAST: [Gold Coast]
  LIFELINE: [Lifeline]
  RESCUE: [rescue]
  BUS: [bus]
  COPTER: [copter, helicopter, air squad, air unit, air ambulance]
  MERCYAIR: [Mercy Air]
  CALSTAR: [Calstar]

levels:
  1: {label: Level I, patients: 3, requires: [trauma_step]}
  2: {label: Level II, patients: 15}
  3: {label: Level III, patients: 50}

# Attachment C. The chart is read from the earlier edition's text, since the 2023 one is a picture. Its notes, on full
# trauma centers and on which red tags go first, are in both. The last rule is not in the chart, which has no minor
# with step 1 or 2 and no steps above Level I: it follows from sending every such delayed to a trauma center.
destination_rules:
  - {levels: [1], categories: [immediate], unless_full: yes, text: an immediate goes to a trauma center}
  - {levels: [1], categories: [delayed], steps: [1, 2, 3], unless_full: yes,
     text: a delayed with step 1-3 goes to a trauma center}
  - {levels: [1], categories: [minor], steps: [3], unless_full: yes, text: a minor with step 3 goes to a trauma center}
  - {levels: [2, 3], categories: [immediate], unless_full: yes,
     text: an immediate goes to a trauma center whenever possible}
  - {levels: [2, 3], categories: [delayed], unless_full: yes, text: a trauma center is preferred for a delayed}
  - {steps: [1, 2], unless_full: yes, text: a patient with step 1 or 2 goes to a trauma center}
priorities:
  - levels: [2, 3]
    categories: [immediate]
    text: Red tags that go first to a trauma center
    criteria:
      - much lowered GCS with neurological injury
      - shock from a blunt or penetrating injury
      - penetrating wound of the neck or torso
child_under: 18

packet:
  all: [131-3, triage-count, immediate-area, delayed-area, minor-area, morgue, uninjured, staging, status-summary,
        reunification, ics-309, ics-214, hospital-lists]
  1: [131-1]
  2: [131-2, 131-2-out-of-county, tarp-updates, attachment-a, attachment-b]
  3: [131-2, 131-2-out-of-county, tarp-updates, attachment-a, attachment-b]

# A name listed under two hospitals, like "St. John's", is always offered as a choice between them.
# Planning figures are the earlier edition's Attachment D.
# Not confirmed: nicknames, the out-of-county codes, and the trauma status of hospitals outside the county.
hospitals:
  VCMC:
    name: Ventura County Medical Center
    said: [Ventura County, County Medical Center, County Medical, County]
    base: yes
    trauma_center: yes
    planning:
      1: {immediate: 3, delayed: 4, minor: 5}
      2: {immediate: 3, delayed: 6, minor: 8}
      3: {immediate: 3, delayed: 8, minor: 10}
  LRHMC:
    name: Los Robles
    said: [Los Robles Regional, Robles, LRH, LRRMC]
    base: yes
    trauma_center: yes
    planning:
      1: {immediate: 3, delayed: 4, minor: 5}
      2: {immediate: 3, delayed: 6, minor: 8}
      3: {immediate: 3, delayed: 8, minor: 10}
  SJRMC:
    name: St. John's Regional
    said: [St. John's Oxnard, St. John's in Oxnard, St. John's]
    base: yes
    planning:
      1: {immediate: 0, delayed: 2, minor: 4}
      2: {immediate: 3, delayed: 6, minor: 8}
      3: {immediate: 3, delayed: 8, minor: 10}
  SVH:
    name: Simi Valley
    said: [Adventist Health Simi Valley, Adventist Simi Valley, Adventist Health, Adventist, Simi, AHSV]
    base: yes
    planning:
      1: {immediate: 0, delayed: 2, minor: 4}
      2: {immediate: 3, delayed: 6, minor: 8}
      3: {immediate: 3, delayed: 8, minor: 10}
  CMH:
    name: Community Memorial
    said: [Community]
    planning:
      1: {immediate: 0, delayed: 2, minor: 4}
      2: {immediate: 3, delayed: 6, minor: 8}
      3: {immediate: 3, delayed: 8, minor: 10}
  PVH:
    name: St. John's Camarillo
    said: [Pleasant Valley, St. John's Pleasant Valley, St. John's in Camarillo, Camarillo, St. John's]
    planning:
      1: {immediate: 0, delayed: 2, minor: 2}
      2: {immediate: 3, delayed: 6, minor: 8}
      3: {immediate: 3, delayed: 8, minor: 10}
  SPH:
    name: Santa Paula
    planning:
      1: {immediate: 0, delayed: 2, minor: 2}
      2: {immediate: 1, delayed: 3, minor: 5}
      3: {immediate: 3, delayed: 6, minor: 8}
  OVCH:
    name: Ojai Valley
    said: [Ojai Valley Community, Ojai]
    planning:
      1: {immediate: 0, delayed: 2, minor: 2}
      2: {immediate: 1, delayed: 3, minor: 5}
      3: {immediate: 3, delayed: 6, minor: 8}
  SBCH:
    name: Santa Barbara Cottage
    said: [Cottage, Santa Barbara]
    trauma_center: yes
    out_of_county: yes
  HMNH:
    name: Henry Mayo
    said: [Henry Mayo Newhall]
    trauma_center: yes
    out_of_county: yes
  NRH:
    name: Northridge
    trauma_center: yes
    out_of_county: yes
  HCH:
    name: Holy Cross
    said: [Providence Holy Cross]
    trauma_center: yes
    out_of_county: yes
  UCLA:
    name: Ronald Reagan UCLA
    said: [Ronald Reagan, Reagan]
    trauma_center: yes
    out_of_county: yes
  CHLA:
    name: Children's Hospital Los Angeles
    said: [Children's Los Angeles, Children's Hospital LA, Children's LA, Children's]
    takes: [trauma, children]
    out_of_county: yes
  GVCH:
    name: Goleta Valley Cottage
    said: [Goleta Valley, Goleta]
    out_of_county: yes
  LVMC:
    name: Lompoc Valley
    said: [Lompoc]
    out_of_county: yes
  MMC:
    name: Marian Medical Center
    said: [Marian Regional, Marian]
    trauma_center: yes
    out_of_county: yes
  SYVCH:
    name: Santa Ynez Valley Cottage
    said: [Santa Ynez Valley, Santa Ynez]
    out_of_county: yes
  KWH:
    name: Kaiser Woodland Hills
    said: [Kaiser]
    out_of_county: yes
  LACUSC:
    name: LAC+USC
    said: [LAC USC, County USC, LA General, USC]
    trauma_center: yes
    out_of_county: yes
  HUCLA:
    name: Harbor UCLA
    trauma_center: yes
    out_of_county: yes
  SJMC:
    name: St. Joseph
    said: [St. Joseph's, St. Joe's]
    out_of_county: yes
  WHH:
    name: West Hills
    out_of_county: yes
  TARZANA:
    name: Tarzana
    out_of_county: yes
  CSMC:
    name: Cedars-Sinai
    said: [Cedars]
    trauma_center: yes
    out_of_county: yes
