# An invented county, written by a language model that had read only docs/profiles.md.
format: 1
name: Tamarack County
triage: START
identifier: tag
columns: [tag, age, gender, category, injuries, destination, unit, departed, notes]
required: [tag, category]
child_under: 14
bed_polls: total

categories:
  immediate: {label: Immediate, letter: I, color: red, urgent: yes}
  delayed: {label: Delayed, letter: D, color: yellow}
  medical hold: {label: Medical Hold, letter: H, color: blue, said: [med hold, oxygen dependent], like: delayed}
  minor: {label: Minor, letter: M, color: green, said: [walking wounded]}
  deceased: {label: Morgue, letter: X, color: black, said: [DOA, 11-44], transported: no}

units:
  M: [Medic, Tamarack Medic]
  BLS: [basic, B L S]
  LF: [Life Flight, LifeFlight]

levels:
  MCI: {label: MCI, patients: 5}
  Major: {label: Major MCI, patients: 15, or_patients: 6, or_of: [Immediate], requires: [age]}

hospitals:
  TRMC:
    name: Tamarack Regional Medical Center
    said: [Regional, Tamarack]
    trauma_center: yes
    base: yes
    planning: {MCI: {total: 6}, Major: {total: 12}}
  KIDS:
    name: Whitlock Children's Hospital
    said: [Children's, Whitlock, peds]
    takes: [children, trauma]
  SBH:
    name: St. Brendan's Hospital & Burn Center
    said: [St. Brendan's, Brendan's, the burn center]
    takes: [burns]
  MFC:
    name: Mill Fork Community
    said: [Mill Fork, Community]
  OVH:
    name: Osprey Valley Hospital
    said: [Osprey, Valley]
  UNIV:
    name: University Hospital, Carver City
    said: [University, the U]
    takes: [trauma, adults, children]
    out_of_county: yes

destination_rules:
  - categories: [immediate]
    to: [trauma]
    unless_full: yes
    text: Immediates go to a trauma center
  - categories: [immediate, delayed]
    age_under: 14
    to: [children]
    text: Red and yellow kids 13 and under go to Children's
  - injuries: [burn, inhalation]
    to: [burns]
    optional: yes
    text: Burns may go direct to St. Brendan's

wording:
  tag: [band, triage band]

# Transport reads back the totals for each hospital before closing the scene
packet:
  all: [transport-log, bed-poll, hospital-totals, ICS-309]
  Major: [hospital-lists, ICS 214]
