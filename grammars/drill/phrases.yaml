# What people say in a drill, one phrase a line. (this|that) is a choice, which may be empty or nested.
# {name} is a value from the scenario, or else one of the phrases under that name.
# Write numbers in words and initials with spaces, as they are spoken. Capitals are added where a sentence starts.

# Radio procedure. scenes.yaml replaces some of these for a county. No phrase may name the time of day.
medcom: |
  Med Com
base_sign: |
  {hospital}
  {hospital} base
  {hospital} (base|control|E R)
field_sign: |
  {place} {medcom}
hail: |
  {base}, (this is |){field}(, with M C I traffic|, priority traffic|, how do you read|, on the med channel|).
  {base}, {base}, {field}.
  {field} (to|calling) {base}(, come in please|, over|).
  (hello|hi) {base}, {field} here. I need (an M I C N|a nurse on the radio|you for a multi-casualty).
go_ahead: |
  {field}, (this is |){base}, (go ahead|send your traffic|you're loud and clear|I have you five by five|go with it).
  {base}(, M I C N {surname}| here|), go ahead(, {medcom}|).
  go (ahead |)for {base}.
  {field}, {base}. (You're a little scratchy but readable|I've got a pen|Recorder is on), what do you have?
surname: |
  (Alvarez|Nguyen|Patel|Johnson|Okafor|Kowalski|Reyes|Chen|Miller|Sandoval|Brooks|Haddad|Larsen|Tanaka|Murphy)
call: |
  (base|{base}), ({medcom}|{field}).
  base, {medcom} again.
copy: |
  (copy|copy|copy that|roger|received|got it|okay|ten four|understood|good copy|all right)
filler: |
  (okay|all right|uh|um|okay, uh|let's see|and|so|stand by, okay|hang on, okay|break),
over: |
  (over.|how copy?|go ahead.|did you get that?|break.)
continue: |
  {copy}.
  {copy}, (go ahead|next|keep them coming|continue|go with the next one|send the next).
  {copy}, (I have that one|that's on my sheet|writing that down).
closing: |
  (that's everyone|no patients left to move|the last ambulance is gone|treatment areas are empty|transport is complete). {field} (clear|out|signing off|is shutting down).
  {base}, {field}. (Command is ending the M C I|We're wrapping up here|Nothing further from the scene). Thanks for (the help|your help|everything).
all_reported: |
  (that's everyone I have|that's the end of my list|no more to report). (Standing by for any destinations you still owe me|I'll load them as you place them).
signing_off: |
  {copy}. {base} (clear|out|is clear|standing down).
  (thanks|thank you|nice work|good job out there), {medcom}. (I'll tell the hospitals|I'll close out the poll|Call if anything changes).

# The size-up
declare: |
  (I'm declaring|we have|this is|we're working|command has declared) (an M C I|a multi-casualty incident|a multiple patient incident).
declare_level: |
  (I'm declaring|we have|this is|we're working|command has declared|be advised, this is) a level {n}( M C I| M C I| multi-casualty incident|).
  (we're calling this|activating|this will be) (an |)M C I, level {n}.
too_small: |
  (this is|we're) (below|short of) an M C I, (but I need the base|and I need destinations).
trauma_class: |
  (|)
hazmat_class: |
  (this is|it's) a hazmat incident.
size_up: |
  {event}, (at|near|just past|north of|south of|east of|west of) {place}.
  (we're|location is|I'm) (at|near) {place}, {event}.
  {event}. (Access is from the north|Extrication is under way|Scene is secure|Triage is finishing up|Staging is on the frontage road).
size_up_heard: |
  {copy}. (How many patients|What's your count|Do you have numbers for me|What are your totals)?
  {copy}, (I'm opening the incident|alerting the hospitals). (Go with|Send me|Give me) your count.
count: |
  (I have|we have|I'm showing|count is|triage gives me|initial count,|on the tarps I have|so far) {figures}.
  {n} (patients|victims|patients total|total), {figures}.
  (breakdown is|totals are|we've got) {figures}(, for a total of {n}|).
recount: |
  (new count|updated count|my totals are now|revised numbers|count is now), {figures}.
count_heard: |
  {copy}, {figures}. (Stand by for beds|I'll get you beds|Let me poll the hospitals|Starting the poll).
  {copy}. (Stand by for beds|Give me a moment to poll|The poll is going out now|Checking who can take what).

# Beds
none: |
  (zero|zero|no)
poll: |
  (here are your beds|I have your beds|poll is back|bed count follows|{medcom}, beds when you're ready|here's what I've got|availability is in).
beds: |
  {hospital}, {figures}.
  {hospital} (can take|has|will take|can accept|is good for|has room for|reports|is showing|can handle) {figures}.
  (at|for) {hospital}, {figures}.
beds_update: |
  (bed update|new figures|change in the beds|{medcom}, update on beds|revised availability). {hospital}(,| now has| can now take| is now at) {figures}.
  {hospital} (just called|has updated|got back to me), (they have|they can take|now) {figures}.
no_beds: |
  (zero|no beds|zero beds)
centers_full: |
  (the specialty centers are full|that fills every center that I can reach), so I'm (using|going to) the other hospitals.
poll_heard: |
  {copy}(, I have the beds|, thanks|, got the poll|). (Patients to follow|Ready with patients|Starting with the worst|Here come the patients).
  (copy|roger|good copy) on the beds.

# A report
numbered: |
  patient (number |){n},
  patient (number |){n}(,|,|.)
  (next is |next, |)(patient|number|patient number) {n},
nth_patient: |
  {nth} (patient|one|patient)(,| is)
  (my|the) {nth} patient(,| is)
next_patient: |
  next(| patient| one| up),
  next (patient |one |)is
  (I have|I've got|here's) another(| one| patient),
  (new patient|another patient|moving on|ready for the next|one more),
  (next patient|next),
last_one: |
  (last|final) (patient|one)(,| is)
  and (finally|the last one),
person: |
  (a |){n} year old {sex}
  (a |){n} year old {sex}
  {n} year old {sex}
  {sex}, (age |aged |){n}
  {sex}, {n} years (old|of age)
  (approximately|about|roughly) {n} year old {sex}
  age {n}, {sex}
infant: |
  (a |){n} {unit} old {sex}
  {sex}, {n} {unit}s(| old)
adult_m: |
  (male|male|male|male|male|man|gentleman)
adult_f: |
  (female|female|female|female|female|woman|lady)
child_m: |
  (male|male|boy|boy|male child)
child_f: |
  (female|female|girl|girl|female child)
infant_m: |
  (male|boy|baby boy|male infant)
infant_f: |
  (female|girl|baby girl|female infant)
age: |
  age (is |){n}
  {n} years old
infant_age: |
  {n} {unit}s old
tag: |
  tag {value}
  tag {value}
  (triage tag|tag number|triage tag number|tag is|tag ending|tag ending in|last four digits|last four are) {value}
category: |
  {value}
  {value}
  {value}
  (category|status|triaged|triaged as|tagged as) {value}
deceased: |
  (deceased|deceased|deceased|D O A|dead on scene)
trauma_step: |
  step {value}
  (trauma step|trauma step|meets step|meets trauma step) {value}
  step {value}(| trauma| criteria)
no_step: |
  no (trauma |)step
  (no step|no trauma criteria|does not meet a step|doesn't meet trauma criteria|step none|no step criteria)
crams: |
  CRAMS (of |is |score |score of |){value}
pregnant: |
  (twenty-two|twenty-six|twenty-eight|thirty|thirty-two|thirty-six) weeks pregnant
  (six|seven|eight) months pregnant
anticoagulated: |
  (bumped the head|struck the head|with a head strike), (on|takes) (blood thinners|Coumadin|Eliquis|warfarin|Xarelto)
pressure_is: |
  (B P|blood pressure|pressure)( is| of|) {systolic} over {diastolic}
  (B P|pressure) {systolic} (systolic|by palp|over palp)
pulse_is: |
  (pulse|heart rate)( is| of||) {pulse}
respirations_are: |
  (respirations|resps|respiratory rate|respirations are) {respirations}
  breathing {respirations} (a minute|times a minute)
saturation_is: |
  (sats|O two sat|pulse ox|satting|saturation) {saturation}( percent|)( on room air||)
gcs_is: |
  (G C S|G C S|Glasgow)( of| is|) {gcs}
no_radial: |
  (no radial pulse|radials are absent|can't feel a radial)
slow_refill: |
  (cap refill|capillary refill) (over two seconds|is slow|four seconds)
alert: |
  (alert|alert and oriented|awake and alert|A and O times four|fully oriented|conscious and alert)
alert_infant: |
  (alert|awake and crying|alert and tracking)
confused: |
  (confused|awake but confused|disoriented)
drowsy: |
  (responds to voice|lethargic|altered, not following commands|responds to verbal only)
unconscious: |
  (unconscious|responds only to pain|unconscious, moans to pain)

# Referring to a patient
by_tag: |
  (tag|tag|tag|tag number|) {value}
by_number: |
  (patient|patient|number|patient number) {n}
by_numbers: |
  (patients|patients|numbers) {n}
by_age: |
  (the|your|that) {n} year old( {sex}|)
last_patient: |
  (that last patient|the last one|that patient|the one I just gave you)

# Slips, questions and read-backs
slip: |
  (correction|correction|sorry|I mean|make that|no, sorry|scratch that|check that|excuse me|strike that)
correction: |
  correction on {who}, {right}.
  (base, |hold on, |)I (gave you the wrong|misread the|need to fix the) {name} on {who}. (Should be|Make it|Correct is) {right}.
  (correction|one correction) (to|on) the {name} for {who}, {right}.
ask: |
  (I didn't get|I still need|you didn't give me) the {name} on that (one|patient).
  (what's the|do you have the|can I get the) {name}( on that one| for that patient|)?
answer: |
  (sorry, |my fault, |that's |){right}.
say_again: |
  (you broke up, |you were covered, |you cut out, |)(say again|repeat) the {name}( please|).
repeat: |
  (I say again|repeating|again|that was), {right}.
  {right}.
read_back: |
  {copy}, {report}.
  (I have|I copy|reading back|confirming|I show), {report}.
negative: |
  (negative|negative|no|that's a negative|negative, base|not quite), {right}.
  (negative|no) on the {name}. {right}.
  (negative|no), {right}, not {wrong}.
corrected: |
  {copy}, {right}.
  (my mistake|sorry|corrected|fixed|thanks), {right}.
cannot_walk: |
  (can no longer walk|too dizzy to stand now|went down and can't get back up|nearly fainted and is no longer ambulatory)
retriage: |
  (update on|change on|status change for|re-triage on) {who}, (now|upgraded to|upgrading to) {now}. {why}.
  {who} is (getting worse|deteriorating|going downhill), {why}. (Now|Upgrade to|Re-triaged as) {now}.
  (I'm upgrading|we've re-triaged|please change) {who} from {was} to {now}. {why}.
retriage_heard: |
  {copy}, {who} (is now|now|upgraded to) {now}.
  {copy}, I have the (upgrade|change|new category).
stays: |
  {copy}, (no transport|staying on scene|no bed needed|I'll note it).

# Destinations and departures
send_this: |
  (send|take|transport|route) {him} to {hospital}.
  {he} (goes|can go|will go|is going) to {hospital}.
  (destination is|destination|that one goes to|transport to|go to|let's use|your destination will be) {hospital}.
  {hospital} (will take {him}|for that one|is accepting|has a bed for {him}).
destination_heard: |
  {copy}, {hospital}.
  {hospital}, (copy|thank you|got it).
send: |
  {who} (goes to|will go to|can go to|is going to|is assigned to) {hospital}.
  (send|take|transport|let's send) {who} to {hospital}.
  (destination for|for) {who}, {hospital}.
  {hospital} (will take|accepts|gets) {who}.
send_several: |
  {who} (go to|will go to|can go to|are going to) {hospital}.
  (send|take|transport) {who} to {hospital}.
  {hospital} (will take|accepts|gets) {who}.
send_heard: |
  {copy}, {who} (going to|headed to) {hospital}.
  {copy}.
divert: |
  (change of destination|{medcom}, a change|new plan). {who} (now goes to|goes instead to|is rerouted to) {hospital}.
  (divert|reroute|redirect|switch) {who} to {hospital}(, they have the specialist| instead|, please|).
going_to: |
  (going to|transporting to|en route to|destination|headed to|bound for) {hospital}
unit: |
  (on|with|by|aboard|via|unit is) {value}
eta: |
  E T A (is |of |||){value}( minutes| minutes|)
  (about |){value} minutes out
  {value} minute E T A
departed: |
  (departed|left|off scene|departed scene|left the scene) at {value}(| hours||)
  (time out|departure time|time of departure) {value}
departure: |
  {who} is (leaving|en route|transporting|on the way|loaded and going|off scene) (with|on|in) {unit}(, going to {hospital}|), {times}.
  {unit} (has|is transporting|is taking|is leaving with|just left with) {who}(, going to {hospital}|), {times}.
  (departure|transport update|for your log|one leaving), {who}, {unit}, {times}.
  {who}, (en route|on the way) to {hospital} (with|on|by) {unit}, {times}.
shared_departure: |
  {who} are (leaving|en route|together|riding together|going) (with|on|in) {unit}(, going to {hospital}|), {times}.
  {unit} (has|is transporting|is taking|is leaving with) {who}(, going to {hospital}|), {times}.
departure_heard: |
  {copy}(, {unit}|).
  {copy}, (I'll notify|I'll call|I'll give a heads up to) {hospital}.
  {copy}, (logged|I have them out|thank you).
reunification: |
  for reunification, {who}, (first name|the name is) {first}.
first_name_m: |
  (Mateo|Liam|Noah|Ethan|Diego|Owen)
first_name_f: |
  (Maya|Sofia|Emma|Olivia|Lucia|Chloe)
recap: |
  (let's go over the list|let me confirm what I have|final check of destinations|reading back the whole sheet).
recap_item: |
  {who} (went to|sent to|is at) {hospital}.
recap_heard: |
  (that matches my sheet|all correct|I show the same|affirmative, that's what I have).

# Talk that changes nothing
radio_check_asked: |
  ({medcom}, |)(radio check|are you still with me|I lost you for a second, are you there|how do you read me now)?
radio_check_answered: |
  (loud and clear|still here|I read you fine|I moved away from the engine, should be better now|had to swap a battery).
more_patients_asked: |
  (do you expect any more patients|is anyone still trapped|has the search been finished|is that count going to grow)?
more_patients_answered: |
  (unknown at this time|crews are doing a second sweep|I don't think so|negative, not that I know of|I'll ask triage and get back to you).
resources_asked: |
  (do you have enough ambulances|do you need anything from us|do you want a physician on the line|how are you doing on supplies)?
resources_answered: |
  (we're fine for now|more units are on the way|negative, we're good|staging is filling up|we could use more backboards and oxygen).
wait_asked: |
  (stand by one|hold your traffic|give me a second), (I have a hospital on the phone|the charge nurse needs me|my screen is refreshing).
wait_answered: |
  (standing by|holding|take your time|copy, standing by|okay).
small: |
  (two|three|four|five|six|seven|eight|nine|ten|twelve|fifteen|twenty)
crew: |
  (Engine|Engine|Truck|Squad|Battalion|Patrol|Water Tender|Dozer|Quint) ({small}|(twenty|thirty|forty|fifty|sixty|seventy)-(one|two|three|four|five|six|seven|eight))
street: |
  (Main|Oak|Fifth|Telegraph|Harbor|Victoria|Elm|Mission|Lincoln|Canyon|Ridge|Walnut|Railroad|Sunset|Cypress) (Street|Avenue|Road|Boulevard|Drive)
stray: |
  {crew}, (Command|Operations|Staging). (Pull a line to the far side|Bring your extrication tools forward|Set up the landing zone|Move your rig, you're boxing in the ambulances|Report to rehab|Start a secondary search).
  (Command|Dispatch), {crew}(,| is) (on scene|available|returning to quarters|staged at {street}|delayed by a train|out of service for fuel).
  {crew}, respond to (a fire alarm|a smoke check|wires down|a lockout|a water leak|a trash fire), ({small} hundred block of|cross of) {street}.
  (dispatch|control), (Adam|Lincoln|Sam|King) {small}, (traffic stop|show me out|I'm code four|checking a parked vehicle) (at|on) {street}.
  (be on the lookout for|units watch for|witness describes) a (red|green|yellow|black|grey|white|blue) (pickup|sedan|van|motorcycle|hatchback), last seen (northbound|southbound|eastbound|westbound) on {street}.
  (all units|attention all stations), (wind is shifting to the west|a red flag warning is in effect|switch to tac {small}|{street} is closed in both directions|the helicopter is landing, secure loose gear).
  (tow truck|the power company|the gas company|the coroner|public works|the Red Cross) (is about|says) {small} minutes (out|away).
  (I need|can somebody bring|we're short) {small} (more |)(flares|cones|blankets|backboards|bottles of water|light stands) (at the command post|up front|by the gate).
  (somebody has an open mike|last unit, you were unreadable|this channel is for medical traffic only|testing, one two three|disregard, wrong channel).
  (media is|family members are|a school official is) (at the tape|asking for the P I O|gathering on {street}), (send someone over|can we get an officer there).
side: |
  (left|right)

# The simulated base of a speaking drill
ready: |
  ({medcom}, base|base here), (go ahead with your patient|ready to copy your patient).
ready_for_next: |
  (go ahead with the next one|ready for the next|send the next one).
unreadable: |
  (you were unreadable|I didn't catch that), (say again|please repeat).
is_that_right: |
  (is that correct|did I get that right)?
which_correction: |
  (what should I change|what is the correction)?
no_bed: |
  (no bed needed|no destination for that one).

# The simulated MEDCOMM of a MICN's speaking drill
opening_call: |
  {base}, (this is |){field}.
are_you_ready: |
  (are you ready for patients|ready to copy patients|ready for the first patient)?
read_it_back: |
  (read that back, please|I need a read-back on that patient).
read_back_wrong: |
  (negative|that's a negative) on the {name}. {right}. (Read it back|Say it back to me).
read_back_short: |
  (read back|I need you to read back) the {names}(, please|).
where_to: |
  (where do you want this patient|what's the destination|I need a destination, where to)?
which_hospital: |
  is that {hospitals}?
against_rule: |
  (confirm|are you sure about) {hospital}? By our policy, {rule}.
against_beds: |
  (confirm|are you sure about) {hospital}? I don't show a bed there for this patient.
not_going: |
  (negative|no), this patient is staying on scene.
no_more_patients: |
  (that's everyone I have|that's the last patient). {medcom} (clear|out).
