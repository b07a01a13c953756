format: 1
name: Harbor County
triage: START
identifier: tag
tag_serial_digits: [7]
columns: [tag, age, gender, category, trauma_step, destination, unit]
required: [tag, category]
steps: [1, 2, 2.1]
child_under: 12
categories:
  immediate: {label: Immediate, letter: I, colour: red, said: [red], urgent: yes}
  minor: {label: Minor, letter: M, colour: green}
  deceased: {label: Deceased, letter: X, colour: black, transported: no}
levels:
  1: {label: Level I, patients: 2, of: [immediate], or_patients: 5, requires: [age]}
hospitals:
  HGH: {name: Harbor General, said: [harbor], trauma_center: yes, planning: {1: {immediate: 2}}}
  SVH: {name: Simi Valley, out_of_county: yes}
units:
  MED: [medic]
destination_rules:
  - {categories: [immediate], levels: [1], steps: [1], text: Goes to a trauma center.}
packet:
  all: [own]
forms:
  own:
    title: Patients
    head: {Incident: "{incident_name|none}", Scene: "{role=scene}"}
    beds: {always: [HGH], places: 2, polls: 2}
    tables:
      - rows: patients
        lines: 3
        height: 20
        columns:
          - {heading: Tag, text: "{tag}", width: 2}
          - {heading: Sex, circle: gender, choices: {M: M, F: F}}
    note: "{totals}"
