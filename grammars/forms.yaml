# The printed forms. A county's `packet` names them, and a profile may add its own under `forms`, in this same shape.
# docs/forms.md explains every setting. Incident files name these forms, so never rename or remove one.
# The columns follow the counties' published forms; no agency has approved these printouts.
forms:
  # Ventura County, after the attachments of Policy 131 (2023).
  131-1:
    title: LEVEL 1 MCI WORKSHEET
    reference: After Ventura County EMS form 131-1. Not issued by the agency.
    head: {INCIDENT: "{incident}", DATE: "{date}", PERSON(S) FILLING OUT THIS FORM: "{scribes}"}
    tables:
      - lines: 14
        columns:
          - {heading: "Pt #", text: "{line}", width: 0.55, centred: yes}
          - {heading: "TRIAGE TAG # (Last 4)", text: "{tag}", width: 1.15, centred: yes, bold: yes}
          - {heading: AGE, text: "{age}", width: 0.8, centred: yes}
          - {heading: GENDER, text: "{gender}", width: 0.85, centred: yes}
          - {heading: PATIENT STATUS, text: "{status}", width: 1.15, centred: yes,
             circle: category, choices: {immediate: I, delayed: D, minor: M}}
          - {heading: VC TRAUMA STEP, text: "{trauma_step}", width: 1.1, centred: yes}
          - {heading: INJURIES, text: "{injuries}", width: 3.3}
          - {heading: DEST, text: "{destination}", width: 1.1, centred: yes}
          - {heading: TRANS UNIT ID, text: "{unit}\n{walked_in}", width: 1.25, centred: yes}
          - {heading: TRANS TIME, text: "{departed}", width: 0.85, centred: yes}
    beds: {always: [VCMC, LRHMC], places: 5, polls: 3}
    note: >-
      TRANS TIME is when the unit left the scene. Each poll stands alone: USED counts the patients assigned from its
      beds, and AVAIL is never added up.

  131-2:
    title: BED AVAILABILITY WORKSHEET
    reference: After Ventura County EMS form 131-2. Not issued by the agency.
    head: {INCIDENT: "{incident}", DATE: "{date}", PERSON(S) FILLING OUT THIS FORM: "{scribes}"}
    beds: {hospitals: in county, always: all, polls: 5}
    note: >-
      Each poll stands alone: USED counts the patients assigned from that poll's beds, and AVAIL is never carried over
      or added up. All the USED figures together should equal the patients transported.

  131-2-out-of-county:
    title: OUT-OF-COUNTY BED AVAILABILITY WORKSHEET
    like: 131-2
    optional: yes
    beds: {hospitals: out of county, places: 7, polls: 5}
    note: >-
      Each poll stands alone: USED counts the patients assigned from that poll's beds. Hospitals in the profile:
      {out_of_county}.

  131-3:
    title: TRANSPORTATION WORKSHEET
    reference: After Ventura County EMS form 131-3. Not issued by the agency.
    head: {INCIDENT: "{incident}", DATE: "{date}", PERSON(S) FILLING OUT THIS FORM: "{scribes}", AGENCY: "{agency}"}
    tables:
      - rows: transported
        lines: 25
        columns:
          - {heading: "#", text: "{line}", width: 0.5, centred: yes}
          - {heading: "TRIAGE TAG # (Last 4)", text: "{tag}", width: 1.1, centred: yes, bold: yes}
          - {heading: AGE, text: "{age}", width: 0.7, centred: yes}
          - {heading: GENDER, text: "{gender}", width: 0.75, centred: yes}
          - {heading: AGENCY, text: "{unit_agency}", width: 1.4, centred: yes}
          - {heading: AMBULANCE ID, text: "{unit}", width: 1.3, centred: yes}
          - {heading: PATIENT STATUS, text: "{status}", width: 2, centred: yes,
             circle: category, choices: {immediate: I, delayed: D, minor: M}}
          - {heading: DEST, text: "{destination}", width: 1.1, centred: yes}
          - {heading: TRANS TIME, text: "{departed}", width: 1, centred: yes}
    note: AGENCY is the ambulance company, as staging has it. TRANS TIME is when the unit left the scene.

  tarp-updates:
    title: TREATMENT TARP UPDATE WORKSHEET
    reference: After the worksheet in Ventura County EMS Policy 131. Not issued by the agency.
    head: {INCIDENT: "{incident}", DATE: "{date}", PERSON(S) FILLING OUT THIS FORM: "{scribes}", AGENCY: "{agency}"}
    tables:
      - rows: counts
        lines: 22
        columns:
          - {heading: TIME, text: "{time}", centred: yes}
          - {heading: IMMEDIATE, text: "{immediate}", centred: yes}
          - {heading: DELAYED, text: "{delayed}", centred: yes}
          - {heading: MINOR, text: "{minor}", centred: yes}
          - {heading: MORGUE, text: "{deceased}", centred: yes}
          - {heading: TOTAL, text: "{treated}\n(scene total {total})", centred: yes}
    note: >-
      One line for each count that the scene gave; a later count replaces an earlier one. TOTAL is the three tarps,
      without the morgue.

  immediate-area:
    title: IMMEDIATE TREATMENT AREA WORKSHEET
    reference: After the worksheet in Ventura County EMS Policy 131. Not issued by the agency.
    only: [immediate]
    optional: yes
    head: {INCIDENT: "{incident}", DATE: "{date}", PERSON(S) FILLING OUT THIS FORM: "{scribes}", AGENCY: "{agency}"}
    tables:
      - rows: scene
        lines: 25
        columns:
          - {heading: "#", text: "{line}", width: 0.5, centred: yes}
          - {heading: "TRIAGE TAG # (Last 4)", text: "{tag}", width: 1.1, centred: yes, bold: yes}
          - {heading: AGE, text: "{age}", width: 0.7, centred: yes}
          - {heading: GENDER, text: "{gender}", width: 0.8, centred: yes}
          - {heading: INJURIES, text: "{injuries}", width: 5}
          - {heading: TIME OFF, text: "left scene {departed}", width: 1.5, centred: yes}
    note: >-
      Patients are listed under their latest status. TIME OFF is when a patient leaves the tarp; the record has only
      when they left the scene, and says so.

  delayed-area: {title: DELAYED TREATMENT AREA WORKSHEET, like: immediate-area, only: [delayed]}
  minor-area: {title: MINOR TREATMENT AREA WORKSHEET, like: immediate-area, only: [minor]}

  morgue:
    title: MORGUE WORKSHEET
    reference: After the worksheet in Ventura County EMS Policy 131. Not issued by the agency.
    only: [deceased]
    optional: yes
    head: {INCIDENT: "{incident}", DATE: "{date}", PERSON(S) FILLING OUT THIS FORM: "{scribes}", AGENCY: "{agency}"}
    tables:
      - lines: 25
        columns:
          - {heading: "#", text: "{line}", width: 0.5, centred: yes}
          - {heading: "TRIAGE TAG # (Last 4)", text: "{tag}", width: 1.1, centred: yes, bold: yes}
          - {heading: AGE, text: "{age}", width: 0.7, centred: yes}
          - {heading: GENDER, text: "{gender}", width: 0.8, centred: yes}
          - {heading: NOTES, text: "{name}\n{notes}\n{injuries}", width: 6.5}
    note: Under NOTES, write whatever would help to identify the person.

  uninjured:
    title: INVOLVED/UNINJURED (BLUE RIBBON) WORKSHEET
    reference: After the worksheet in Ventura County EMS Policy 131. Not issued by the agency.
    only: [uninjured]
    optional: yes
    head: {INCIDENT: "{incident}", DATE: "{date}", PERSON(S) FILLING OUT THIS FORM: "{scribes}", AGENCY: "{agency}"}
    tables:
      - lines: 25
        columns:
          - {heading: "#", text: "{line}\ntag {tag}", width: 0.85, centred: yes}
          - {heading: AGE, text: "{age}", width: 0.7, centred: yes}
          - {heading: GENDER, text: "{gender}", width: 0.8, centred: yes}
          - {heading: FIRST NAME, text: "{first_name}", width: 1.9}
          - {heading: LAST NAME, text: "{last_name}", width: 2.1}
          - {heading: PHONE NUMBER, text: "{phone}", width: 1.8}
          - {heading: TIME IN, text: "{reported}", width: 0.9, centred: yes}
          - {heading: TIME OUT, text: "{departed}", width: 0.9, centred: yes}
    note: TIME IN is when the person was first logged, and TIME OUT when they left the scene.

  staging:
    title: AIR/GROUND AMBULANCE COORDINATOR WORKSHEET
    reference: After the staging worksheet in Ventura County EMS Policy 131. Not issued by the agency.
    optional: yes
    head: {INCIDENT: "{incident}", DATE: "{date}", PERSON(S) FILLING OUT THIS FORM: "{scribes}", AGENCY: "{agency}"}
    tables:
      - rows: staging
        lines: 25
        columns:
          - {heading: AGENCY, text: "{agency}", width: 2}
          - {heading: "UNIT #", text: "{unit}", width: 1.5, centred: yes, bold: yes}
          - {heading: ALS/BLS, text: "{care}", centred: yes}
          - {heading: TIME IN, text: "{time_in}", centred: yes}
          - {heading: TIME OUT, text: "{time_out}", centred: yes}
          - {heading: PATIENTS GIVEN, text: "{patients}", width: 2.4}
    note: >-
      ALS is a unit with a paramedic, and BLS one with EMTs. Unless a time was given, TIME IN is when the unit was logged,
      and TIME OUT is when its first patient left the scene. A unit that comes back has a new line.

  triage-count:
    title: TRIAGE COUNT WORKSHEET
    reference: Ventura County EMS Policy 131 names this worksheet but does not print it. Not issued by the agency.
    optional: yes
    head: {INCIDENT: "{incident}", DATE: "{date}", PERSON(S) FILLING OUT THIS FORM: "{scribes}", AGENCY: "{agency}"}
    tables:
      - rows: triage
        caption: Count cards from the triage teams
        lines: 14
        height: 24
        totals: yes
        columns:
          - {heading: TEAM, text: "{team}", width: 1.9}
          - {heading: TIME, text: "{time}", width: 0.8, centred: yes}
          - {heading: "{status}", text: "{count}", per_category: all, centred: yes}
          - {heading: TOTAL, text: "{total}", width: 0.8, centred: yes, bold: yes}
      - rows: counts
        caption: Totals that the scene reported
        lines: 5
        height: 24
        columns:
          - {heading: TIME, text: "{time}", width: 2.7, centred: yes}
          - {heading: "{status}", text: "{count}", per_category: all, centred: yes}
          - {heading: TOTAL GIVEN, text: "{total}", width: 0.8, centred: yes, bold: yes}
    note: >-
      Each card counts different patients, so the cards are added up. Each reported total replaces the one before it.

  attachment-a:
    title: MULTI-CASUALTY PATIENT RECORD
    reference: After Ventura County EMS Policy 131, Attachment A (Level II and III). Not issued by the agency.
    landscape: yes
    page_per: patient
    optional: yes
    head: {DATE: "{date}", AGENCY: "{unit_agency}", "UNIT #": "{unit}", LOCATION: "{location}", "INCIDENT #": "{incident_number}"}
    tables:
      - rows: transported
        lines: 1
        height: 200
        columns:
          - width: 1.15
            text: |-
              Patient Name:
              {name|_____________________}

              Age: {age|______}

              Sex: {gender|______}

              Triage Tag #: {tag|________}
              Serial: {serial}

              {category=immediate} IMMEDIATE
              {category=delayed} DELAYED
              {category=minor} MINOR
          - text: "Injuries:\n{injuries}"
          - text: |-
              Airway:
              {box} Patent
              {box} Other (Explain)

              ____________________

              Mental Status:
              {box} Follows Simple Commands
              {box} Fails to Follow Simple Commands
          - text: |-
              Cap Refill:
              {box} < 2 Seconds
              {box} > 2 Seconds

              Skin:
              {box} Normal
              {box} Other ___________

              Resp Rate: ________

              Pulse Rate: ________

              B/P: ______________
          - text: |-
              Tx Prior to Transport:
              {box} C-Spine
              {box} Oxygen
              {box} IV
              {box} Other (Explain)
          - text: |-
              Base Hospital:
              {box} LRHMC
              {box} VCMC
              {box} SJRMC
              {box} SVH

              Dest. Hosp: {destination|________}

              Times:
              Depart: {departed|________}

              Destination: {arrived|________}
          - width: 1.2
            text: |-
              Comments:
              Trauma step: {trauma_step}
              Vitals by radio: {vitals}
              Consciousness: {consciousness}
              {notes}
      - lines: 1
        rows: transported
        height: 170
        columns:
          - {text: Receiving Hospital to Attach Triage Tag Here, centred: yes}
    foot: {PRINTED NAME: "", "LICENSE #": "", SIGNATURE: ""}
    note: >-
      The transporting crew completes and signs this record. One copy stays with the patient, the provider keeps the
      original, and the base hospital and the EMS agency each get a copy within 24 hours.

  attachment-b:
    title: MULTI-CASUALTY NON-TRANSPORT RECORD
    reference: After Ventura County EMS Policy 131, Attachment B (Level II and III). Not issued by the agency.
    landscape: yes
    optional: yes
    head: {DATE: "{date}", AGENCY: "{agency}", "UNIT #": "", LOCATION: "{location}", "FIRE INCIDENT #": "{incident_number}"}
    tables:
      - rows: released
        lines: 3
        columns:
          - width: 1.2
            text: |-
              Time: {reported|________}

              Patient Name: {name|_______________}

              Sex:
              {gender=M} Male
              {gender=F} Female

              Age: {age|______}

              Tag #: {tag|________}
          - text: |-
              Airway:
              {box} Patent

              Mental Status:
              {box} Awake and Alert
              {box} Appropriate for Age
          - width: 0.8
            text: |-
              Skin:
              {box} Normal

              Resp: ________

              Pulse: ________

              B/P: __________
          - text: "Treatment Provided:\n\n\n\n\n\n\n{box} None Indicated"
          - width: 1.3
            text: "Comments:\n{status}\n{injuries}\nVitals by radio: {vitals}\n{notes}"
          - text: |-
              Disposition:
              {box} AMA Obtained
              {box} No AMA Obtained

              Other: {disposition|_______________}
    foot: {PRINTED NAME: "", "LICENSE #": "", SIGNATURE: ""}
    note: The provider keeps the original. The base hospital and the EMS agency each get a copy within 24 hours.

  # El Dorado County. Its policy names what is reported, in this order, but prints no form.
  transport-log:
    title: MCI PATIENT TRANSPORT LOG
    reference: After the reports in El Dorado County's Multiple Casualty Incidents policy. Not issued by the agency.
    landscape: yes
    head:
      INCIDENT NAME: "{incident}"
      LOCATION: "{location}"
      CLASSIFICATION: "{type}"
      DATE: "{date}"
      RECORDED BY: "{scribes}"
    tables:
      - lines: 16
        columns:
          - {heading: "#", text: "{line}", width: 0.5, centred: yes}
          - {heading: TRIAGE TAG NUMBER, text: "{tag}", centred: yes, bold: yes}
          - {heading: TRIAGE CATEGORY, text: "{status}", width: 1.2, centred: yes}
          - {heading: DESTINATION, text: "{destination}\n{disposition}", width: 1.3, centred: yes}
          - {heading: DESCRIPTION OF INJURY, text: "{injuries}", width: 3.6}
          - {heading: TRANSPORTING UNIT, text: "{unit}\n{walked_in}", width: 1.3, centred: yes}
          - {heading: ETA, text: "{eta} min", width: 0.8, centred: yes}
          - {heading: LEFT SCENE, text: "{departed}", width: 0.8, centred: yes}
          - {heading: AGE / SEX, text: "{age} {gender}", width: 0.9, centred: yes}
          - {heading: FACILITY NOTIFIED, text: "{notified}", width: 0.9, centred: yes}
    note: When the scene is clear, go over every patient and destination with the control facility's MICN.

  bed-poll:
    title: MCI BED POLL
    reference: After the reports in El Dorado County's Multiple Casualty Incidents policy. Not issued by the agency.
    head: {INCIDENT NAME: "{incident}", DATE: "{date}", RECORDED BY: "{scribes}"}
    beds: {always: all, places: 8, polls: 4}
    note: >-
      AVAIL is how many of each category a facility can take. Each poll stands alone: USED counts the patients assigned
      from that poll's beds.

  # Contra Costa County. Its procedure prints the patient log, and only describes the hospital status log.
  patient-log:
    title: EXPANDED MEDICAL EMERGENCY FIELD PATIENT LOG
    reference: After Contra Costa County's Expanded Medical Emergency procedure. Not issued by the agency.
    landscape: yes
    head:
      "RESPONSE #": "{incident_number}"
      DATE: "{date}"
      TIME: "{start_time}"
      INCIDENT NAME: "{incident_name}"
      MEDICAL SUPERVISOR: ""
      DESCRIPTION: "{type}\n{location}"
      BASE / MICN: "{base_scribes}"
      RECORDED BY: "{scribes}"
    tables:
      - lines: 10
        columns:
          - {heading: "ID #*", text: "{number}", width: 0.6, centred: yes, bold: yes}
          - {heading: Age/Sex, text: "{age} {gender}", width: 0.9, centred: yes, circle: gender, choices: {M: M, F: F}}
          - {heading: Critical/ Non-critical/ DOA, text: "{status}", width: 1.1, centred: yes,
             circle: category, choices: {critical: C, non-critical: N, deceased: D}}
          - heading: "Description of Injuries\nLevel of Consciousness\nPertinent Findings"
            text: "{injuries}\nLOC: {consciousness}\n{notes}"
            width: 4
          - {heading: Vital Signs, text: "{vitals}", width: 1.9}
          - {heading: CRAMS, text: "{crams}", width: 0.7, centred: yes}
          - {heading: Transported?, text: "{transported}\n{disposition}", width: 1.1, centred: yes}
          - {heading: "Unit #", text: "{unit}\n{walked_in}", centred: yes}
          - {heading: Destination, text: "{destination}", width: 1.2, centred: yes}
    foot: {COMMENTS: ""}
    note: "* Number the patients by severity, the most critical first."

  hospital-status-log:
    title: EXPANDED MEDICAL EMERGENCY HOSPITAL STATUS LOG
    reference: After the survey in Contra Costa County's Expanded Medical Emergency procedure. Not issued by the agency.
    landscape: yes
    head: {INCIDENT NAME: "{incident}", DATE: "{date}", BASE / MICN: "{base_scribes}", RECORDED BY: "{scribes}"}
    tables:
      - rows: beds
        lines: 16
        columns:
          - {heading: Facility, text: "{hospital_name} ({hospital})", width: 3.4}
          - {heading: Survey, text: "{poll}", centred: yes}
          - {heading: Time, text: "{time}", centred: yes}
          - {heading: "Can receive: critical", text: "{critical}", centred: yes}
          - {heading: "Can receive: non-critical", text: "{non-critical}", centred: yes}
          - {heading: "Can receive: either", text: "{total}", centred: yes}
          - {heading: "Sent: critical", text: "{critical_used}", centred: yes}
          - {heading: "Sent: non-critical", text: "{non-critical_used}", centred: yes}
          - {heading: "Sent: all", text: "{used}", centred: yes, bold: yes}
          - {heading: On diversion, text: "{diversion}", centred: yes}
    note: Each survey stands alone. Patients sent are counted against the latest answer that their facility had given.

  # For every county.
  ics-309:
    title: COMMUNICATIONS LOG (ICS 309)
    reference: After ICS form 309.
    head:
      1. INCIDENT NAME: "{incident}"
      2. OPERATIONAL PERIOD: "From {began}\nTo {ended}"
      3. RADIO NET OR POSITION: "{role}"
      4. RADIO OPERATOR: ""
    tables:
      - rows: transmissions
        caption: 5. Communications log
        lines: 28
        columns:
          - {heading: TIME (24:00), text: "{time}", centred: yes}
          - {heading: FROM}
          - {heading: TO}
          - heading: "MESSAGE\n({machine_text})"
            text: "{transcript}\n→ Confirmed from it: {confirmed}"
            width: 7
    foot: {6. PREPARED BY: "{scribe}", SIGNATURE: "", 7. DATE AND TIME PREPARED: "{printed}"}
    note: >-
      The messages are {machine_text}: what the recogniser wrote, or a typed line, and they may be wrong. Only what
      follows "Confirmed from it" is part of the record. Who spoke is not recorded.

  ics-214:
    title: ACTIVITY LOG (ICS 214)
    reference: After ICS form 214.
    head:
      1. INCIDENT NAME: "{incident}"
      2. OPERATIONAL PERIOD: "From {began}\nTo {ended}"
      3. NAME: "{scribe}"
      4. ICS POSITION: "{role}"
      5. HOME AGENCY (AND UNIT): "{agency}"
    tables:
      - rows: scribes
        caption: 6. Resources assigned
        lines: 3
        height: 17
        columns:
          - {heading: NAME, text: "{person}"}
          - {heading: ICS POSITION}
          - {heading: HOME AGENCY (AND UNIT)}
      - rows: activities
        caption: 7. Activity log
        lines: 26
        columns:
          - {heading: DATE/TIME, text: "{time}", centred: yes}
          - {heading: NOTABLE ACTIVITIES, text: "{activity}", width: 5}
    foot: {8. PREPARED BY: "{scribe}", POSITION/TITLE: "", SIGNATURE: "", DATE/TIME: "{printed}"}
    note: Each line gives the latest confirmed values. Re-triage, diversions and corrections are in the audit export.

  hospital-lists:
    title: PATIENTS BY RECEIVING HOSPITAL
    landscape: yes
    page_per: hospital
    head: {HOSPITAL: "{hospital_name}", PATIENTS: "{summary}", INCIDENT: "{incident}", DATE: "{date}"}
    tables:
      - lines: 16
        columns:
          - {heading: TAG OR NUMBER, text: "{id}", centred: yes, bold: yes}
          - {heading: STATUS, text: "{status}", width: 1.2, centred: yes}
          - {heading: AGE, text: "{age}", width: 0.7, centred: yes}
          - {heading: SEX, text: "{gender}", width: 0.55, centred: yes}
          - heading: INJURIES AND FINDINGS
            text: "{injuries}\nStep {trauma_step}\nLOC: {consciousness}\n{vitals}\nCRAMS {crams}"
            width: 3.3
          - {heading: NAME AND NOTES, text: "{name}\n{phone}\n{notes}\n{disposition}", width: 2.4}
          - {heading: UNIT, text: "{unit}\n{walked_in}", width: 1.15, centred: yes}
          - {heading: LEFT SCENE, text: "{departed}", width: 0.75, centred: yes}
          - {heading: ETA, text: "{eta} min", width: 0.8, centred: yes}
          - {heading: NOTIFIED, text: "{notified}", width: 0.85, centred: yes}
          - {heading: ARRIVED, text: "{arrived}", width: 0.85, centred: yes}

  hospital-totals:
    title: TOTALS BY HOSPITAL
    landscape: yes
    head: {INCIDENT: "{incident}", AS OF: "{printed}", PATIENTS LOGGED: "{logged}", RECORDED BY: "{scribes}"}
    tables:
      - rows: hospitals
        lines: 14
        totals: yes
        columns:
          - {heading: HOSPITAL, text: "{hospital_name} ({hospital})", width: 3}
          - {heading: "{status}", text: "{count}", per_category: transported, centred: yes}
          - {heading: TOTAL, text: "{total}", centred: yes, bold: yes}
          - {heading: "OF THEM, WALK-INS", text: "{walk_ins}", centred: yes}
          - {heading: BEDS LAST OFFERED, text: "{beds_offered}", width: 2.3}
          - {heading: LEFT OF THOSE, text: "{beds_left}\n{diversion}", width: 2.3}
    note: A patient counts for a hospital once it is their destination. A walk-in uses none of the beds offered.

  status-summary:
    title: MCI STATUS SUMMARY
    optional: yes
    banner: "{end_notice}"
    head:
      INCIDENT: "{incident}"
      TYPE: "{type}"
      SIZE: "{level}"
      LOCATION: "{location}"
      SUMMARY: "No. {summary_number}\nAs of {printed}"
      FROM: "{agency}\n{role}\n{scribe}"
      ESTIMATED CASUALTIES: "{estimate}"
      PATIENTS LOGGED: "{logged}\nNot for transport: {staying}"
    tables:
      - rows: hospitals
        caption: By hospital
        lines: 4
        height: 18
        totals: yes
        columns:
          - {heading: HOSPITAL, text: "{hospital_name} ({hospital})\n{diversion}", width: 3.3}
          - {heading: "{status}", text: "{count}", per_category: transported, width: 1.15, centred: yes}
          - {heading: TOTAL, text: "{total}", centred: yes, bold: yes}
          - {heading: NOT KNOWN TO HAVE LEFT, text: "{at_scene}", width: 1.25, centred: yes}
          - {heading: ON THE WAY, text: "{on_the_way}", centred: yes}
          - {heading: ARRIVED, text: "{arrived}", centred: yes}
          - {heading: "OF THEM, WALK-INS", text: "{walk_ins}", centred: yes}
      - rows: changes
        caption: "{changed_since}"
        optional: yes
        lines: 1
        height: 15
        columns: [{text: "{change}"}]
      - rows: remaining
        caption: "{still_at_scene}"
        lines: 1
        height: 15
        columns: [{text: "{patient}"}]
    note: >-
      For the hospitals. A patient is not known to have left until a departure, an ETA or an arrival is recorded. This sheet is
      sent to no other system: pass it on by hand.

  reunification:
    title: REUNIFICATION ROSTER
    landscape: yes
    optional: yes
    head: {INCIDENT: "{incident}", LOCATION: "{location}", AS OF: "{printed}", RECORDED BY: "{scribes}"}
    tables:
      - rows: roster
        lines: 16
        columns:
          - {text: "{child}", width: 0.65, centred: yes, bold: yes}
          - {heading: NAME OR DESCRIPTION, text: "{name}\n{notes}\n{phone}", width: 4}
          - {heading: AGE, text: "{age}", width: 0.7, centred: yes}
          - {heading: SEX, text: "{gender}", width: 0.6, centred: yes}
          - {heading: TAG OR NUMBER, text: "{id}", centred: yes, bold: yes}
          - {heading: WHERE, text: "{went_to}", width: 3.2}
          - {heading: LAST KNOWN, text: "{progress}", width: 1.9}
    note: >-
      For the staff who reunite families; do not post it. Children come first, from the youngest, then anyone whose age is
      not known. The deceased are never listed: ask the incident commander about anyone who is not here.

  after-action:
    title: AFTER-ACTION SUMMARY
    head:
      INCIDENT: "{incident}"
      LEVEL: "{level}"
      PERIOD: "From {began}\nTo {ended}"
      PATIENTS: "{totals}"
    timeline: yes
    tables:
      - rows: intervals
        caption: "Minutes: median (shortest to longest), and patients timed"
        height: 15
        columns:
          - {heading: STATUS, text: "{status}", bold: yes}
          - {heading: PATIENTS, text: "{patients}", width: 0.7, centred: yes}
          - {heading: REPORT TO DESTINATION, text: "{to_destination}", width: 1.8, centred: yes}
          - {heading: DESTINATION TO DEPARTURE, text: "{to_departure}", width: 1.8, centred: yes}
          - {heading: REPORT TO DEPARTURE, text: "{in_all}", width: 1.8, centred: yes}
    note: >-
      A report or a destination is timed when it was first heard, or else when it was typed; after a diversion, the last
      destination counts. Departures are known to the minute. A patient is not timed for a stage that is missing, or
      that was logged out of order.

  audit:
    title: AUDIT OF EVERY FIELD
    landscape: yes
    head: {INCIDENT: "{incident}", DATE: "{date}", SCRIBES: "{scribes}"}
    tables:
      - rows: history
        height: 13
        columns:
          - {heading: ABOUT, text: "{about}", width: 1.5}
          - {heading: FIELD, text: "{field}", width: 1.1}
          - {heading: ENTRY, text: "{entry}", width: 0.6, centred: yes}
          - {heading: TIME, text: "{time}", width: 1.8}
          - {heading: WHO, text: "{person}", width: 1.3}
          - {heading: WHAT, text: "{action}", width: 1.9}
          - {heading: VALUE, text: "{value}", width: 1.7}
          - {heading: WORDS (unconfirmed machine text), text: "{words}", width: 2.4}
          - {heading: AUDIO, text: "{audio}", width: 1.8}
    note: >-
      This is the history, not the record: it shows values that were heard and never confirmed, and values since
      changed. A ? marks one that was doubtful. AUDIO gives the transmission's number and the seconds within it.
