# The wording common to every county. A profile adds to any list here under its own `wording:`.
#
# (a|b) means either, and (a|) means a or nothing. Capitals, hyphens, apostrophes and full stops do not matter.
# A word in capitals, like ETA, also matches letter by letter. In a name like gender.M, the part after the dot is the
# value. A phrase may be in several lists.
#
# The parser's reader is shown which lists each word is in. Some lists also give values, such as a sex or a vital sign's name.

# ---- Small words

# Said between a cue and its value: "the tag on him is, let's see, 4721".
glue: [is, was, are, its, it is, thats, that is, of, a, an, the, be, will, would, should, going to be, gonna be, at, to,
  about, around, approximately, approx, roughly, like, maybe, probably, just, only, now, still, actually, really, also,
  call it, lets (see|say), say, you know, reads, reading, shows, as, number, "#", (on|for) (him|her|them|that|this),
  (on|for) (that|this) one, looks like, i think, okay, so, well, there, here, down, up, currently, right, again]
# Other words that end in 's or 'll are read as two: "Mom's" as "Mom is".
contraction: [hes, shes, its, thats, theres, heres, whos, whats, wheres, hows, lets, everyones, everybodys, hell, shell, theyll, well, ill]
predicate: [is, are, goes, go, going, to, will, can, gets, left, leaves, leaving, "on", in, with, rides, has, just, and, comes, went, departed, gone, stays, stay, should, needs]
hesitation: [uh, uhh, um, umm, er, erm, ah, hmm, hm, mm, eh]
stalling: [hang on, hold on, wait, let me see, lets see, stand by, one sec, sorry, its, and]
copula: [is, was, are, were, looks, look, seems, appears, turned, turning, went, getting, very, pretty, fairly, all, just,
  only, bright, still, kind of, a little, mostly, relatively]
attaching: [with, of, patient, one]
adjective: [little, young, other, left, right, same, poor, older, younger]
article: [a, an]
# "Make that" is a correction, so it points at nothing.
definite: [the, that, this, your, my, our, those, these]
possessive: [his, her, their, patients, whose]
conjunction: [and, plus, "&", then, along with, as well as, but, while]
alternative: [or]
# Words that never start or end a description of injuries, and may follow a triage category.
function: [a, an, the, and, or, but, so, then, is, was, are, were, be, been, has, have, had, got, hes, shes, its, theyre,
  he, she, it, they, we, i, ive, weve, were, im, you, that, thats, this, there, theres, who, whos, with, to, for, on, in, at,
  of, from, by, as, now, too, also, just, still, some, okay, please, right, well, yeah, his, her, him, them, their, my, your,
  our, because, due, since, not, will, can, goes, go, going, gets, get, went, left, leaves, leaving, departed, comes, come,
  coming, stays, needs, need, takes, rides, riding, both, all, each, here, first, next, last, again, though, copy, correct,
  over, after, before, until, per, based, instead, today, already, ready, waiting, headed, heading, transported,
  transporting, loaded, loading, being, which, when, where, if, out, off, up, down, like, looks, complaining, complains, cc,
  only, really, total, plus, should, would, could, might, may, said, thanks, thank, received, confirmed, noted, understood, young, little, other, another, more, while, than, very, pretty, about, no, yes, into, onto, were, theyve, do, does, did, says, say, get, put, send, take, bring, keep, let, lets, us, me, them, those, these, what, meets, meet, riding, sharing, share, staying, taking, doing, getting, having, together]
# Words that tell no patient from another.
vague: [injury, injuries, possible, one, patient, same, said, says, hang, standing, stand, base, sorry, correction, ahead, good, number]
inaudible: [inaudible, unintelligible, garbled, static, crosstalk, unreadable]

# ---- Identity

tag: [tag, tags, tagged, triage tag, tag (number|numbers|no|id), last (four|4) (digits|)]
tags: [tags, tag numbers]
serial: [serial, (whole|full|long|entire|complete) (tag|) (number|serial|tag|thing), barcode, bar code]
tag_part: [(ending|ends|ended) (in|with|), last (two|three) (digits|of the tag)]
patient_number: [patient, patients, victim, victims, pt, casualty, number, numbers, "#", (patient|victim) (number|numbers|no), id]
# Sound-alikes that recognisers write for a digit. Taken only where a digit is missing, and then with doubt.
digit.1: [won]
digit.2: [to, too]
digit.4: [for, fore]
digit.8: [ate]
ordinal.1: [first]
ordinal.2: [second]
ordinal.3: [third]
ordinal.4: [fourth]
ordinal.5: [fifth]
ordinal.6: [sixth]
ordinal.7: [seventh]
ordinal.8: [eighth]
ordinal.9: [ninth]
ordinal.10: [tenth]
ordinal.last: [last, previous, latter, most recent]
ordinal.older: [older, oldest, elder]
ordinal.younger: [younger, youngest]
ordinal.other: [other, remaining]
the_one_who: [the (one|patient|person) (who|that|whos|thats)]
person: [one, patient, victim, person, guy, casualty, pt, individual]
people: [patients, victims, people, ones, folks, casualties, persons, souls, injured, bodies, group, bunch, tarp, tarps, area, batch]

# ---- Age and sex

age: [age, aged, ages, age of]
age_unit.years: [(year|years|yr|yrs) (old|olds|of age), yo, y / o, y o, yearold]
age_unit.mo: [(month|months|mo) (old|olds|of age)]
age_unit.wk: [(week|weeks|wk) (old|olds|of age)]
age_unit.d: [(day|days) (old|olds|of age)]
# An age only beside a sex or an age cue: "male, eight months", but not "for eight months".
span_unit.years: [year, years]
span_unit.mo: [month, months]
span_unit.wk: [week, weeks]
span_unit.d: [day, days]
decade.20: [twenties, 20 s]
decade.30: [thirties, 30 s]
decade.40: [forties, 40 s]
decade.50: [fifties, 50 s]
decade.60: [sixties, 60 s]
decade.70: [seventies, 70 s]
decade.80: [eighties, 80 s]
decade.90: [nineties, 90 s]
decade_lead: [in (his|her|their), early, mid, late]
gender.M: [male, mail, man, boy, gentleman, guy, fella, fellow, dude, lad, yom]
gender.F: [female, woman, girl, lady, gal, yof]
gender.X: [non binary, nonbinary, (gender|sex) (is|) x]
gender.U: [(gender|sex) (is|) (unknown|undetermined), unknown (gender|sex), (cant|cannot|unable to) (tell|determine) (the|) (gender|sex)]
undetermined: [unknown, undetermined, cant tell, cannot tell]
genders.M: [males, men, boys, gentlemen]
genders.F: [females, women, girls, ladies]
gender_letter.M: [m]
gender_letter.F: [f]
pronoun.M: [he, hes, him, his, hell, hed]
pronoun.F: [she, shes, her, hers, shell, shed]
pronoun.any: [(that|this|same) (one|patient|person|ones|victim), the patient]
age_lead: [hes, shes, (he|she) (is|was|looks|appears|says (hes|shes)), whos, who is, patient is, turned, (he|she) says]

# ---- Triage

category.immediate: [immediate, priority one]
category.delayed: [delayed, priority two]
category.minor: [minor, minimal, walking wounded, priority three]
category.expectant: [expectant]
category.deceased: [deceased, dead, DOA, dead on (scene|arrival), fatality, fatal, morgue, died, expired, pronounced (dead|)]
category.uninjured: [uninjured, (involved but|) not injured, non injured, unhurt]
category.critical: [critical]
category.non-critical: [non critical, noncritical, not critical]
# What recognisers write for the start of "non-critical".
misheard_non: [one, "on", none, nine]
categories.immediate: [immediates]
categories.delayed: [delayeds, delays]
categories.minor: [minors, minimals, walkers]
categories.expectant: [expectants]
categories.deceased: [fatalities, DOAs, fatals]
categories.critical: [criticals]
categories.non-critical: [non criticals, noncriticals]
colour.red: [red]
colour.yellow: [yellow]
colour.green: [green]
colour.grey: [grey, gray]
colour.black: [black]
colour.blue: [blue]
colours.red: [reds]
colours.yellow: [yellows]
colours.green: [greens]
colours.grey: [greys, grays]
colours.black: [blacks]
colours.blue: [blues]
# What a category word may describe and still be a category.
category_noun: [tag, tags, tagged, ribbon, ribbons, bed, beds, patient, patients, victim, victims, category, status, triage,
  one, ones, condition, spot, spots, slot, slots, open, available, tarp, tarps, area, treatment, group, batch]
category_lead: [triaged, tagged, category, status, make (him|her|that|it|them), making (him|her|them), call (him|her), calling (him|her),
  upgrade, upgraded, upgrading, downgrade, downgraded, downgrading, now, as, to, another, next, first, second, third, last,
  other, only, more, both, all, and, also, still, its, thats, theyre, copy, not, from, no, zero, have, got, remaining, "on"]
not_category: [immediate (transport|attention|need|danger|family|surgery|help|assistance|response|relief|evacuation|care),
  delayed (cap|capillary|onset|response|reaction|by|in|about|getting), (be|been|being|running|slightly|bit) delayed, critical (care|access|incident),
  dead (end|zone|spot|battery|air|center|stop|weight), code (red|blue|green|yellow|black), (battery|radio|phone) (is|just|) (died|dead),
  red (cross|light|lights|flag), green light, black (and|&) (blue|white), black male, black female, black man, black woman, unaccompanied minor, (red|blue|grey|gray) (all over|in the face|around the)]

step: [step, steps, trauma step, step (number|criteria)]
no_step: [no (trauma|) (step|steps), (step|steps) (is|) (none|negative|zero), negative (on|for|) (the|) (trauma|) step, non step,
  (does not|doesnt|do not|dont|did not|didnt) (meet|have|make|hit|get|qualify for) (a|any|) (trauma|) (step|steps|criteria|step criteria),
  (meets|meet|meeting|) no (trauma|step|trauma step) criteria, (not|without) (a|any) (trauma|) step, not meeting (a|any|) (trauma|) (step|criteria)]
none: [none, (doesnt|does not|dont) (meet|have) (any|one)]
denies_step: [none, neither, nobody, no one, doesnt, dont, does not, do not, isnt, arent, not, nothing, cant make, cant find]
promise: [yet, have a step, know, gave, give, get]
point: [point, dot, decimal]

# ---- Who is meant

# How patients are described. The part after the dot is the sex or age that the word implies.
role.any: [driver, passenger, pedestrian, cyclist, bicyclist, motorcyclist, rider, biker, pilot, worker, foreman, operator, teacher,
  coach, student, firefighter, officer, deputy, guard, captain, skipper, deckhand, chaperone, engineer, conductor, cook, owner, roofer,
  farmworker, trucker, resident, tourist, hiker, skier, friend, partner, twin, bystander, neighbor, caregiver, employee,
  clerk, cashier, mechanic, welder, painter, jogger, runner, vendor, customer, instructor, guide, referee, player, attendant, occupant]
role.F: [mom, mother, mum, wife, grandma, grandmother, sister, daughter, aunt, girlfriend, bride, niece, granddaughter, waitress]
role.M: [dad, father, husband, grandpa, grandfather, brother, son, uncle, boyfriend, groom, nephew, grandson, waiter]
role.child: [child, kid, kiddo, little one, pediatric, peds, youngster, juvenile]
role.infant: [baby, infant, newborn, toddler]
role.teen: [teen, teenager]
role.old: [elderly, older, senior, old (man|lady|woman|guy|gentleman)]
role.adult: [adult, parent]
# Plurals that do more than add an s.
roles.child: [children]
roles.infant: [babies]
roles.F: [wives]
parent: [mother, father, parent]
young: [boy, girl, boys, girls]
# A person who tells us something is not the one being described: "her daughter says she is 77".
telling: [says, said, states, stated, reports, tells, told, thinks, called, found]

new_patient: [next (patient|one|up|victim|is|i have|ive got|we have|weve got|transport|out), (a|one|) new (patient|one|victim), another (one|patient|victim|),
  one more, additional (patient|victim), (first|next) up, moving on, starting with, found another]
next: [next]
report_lead: [(i|we) (also|) (have|got), (ive|weve) (also|) got, heres, here is, theres, there is]
group.2: [both, both of (them|those|these), the (pair|couple|twins), the two of them, either, a (pair|couple) of, neither, either of them, neither of them, between them, neither one]
group.they: [they, them, theyre, theyll, theyve, those, these]
group.all: [all, all of (them|those|these), everyone, everybody, everyones, everybodys, each, the (whole|entire) (group|family|lot|bunch), the lot, none of (them|these|those), (that|the|this) (whole|) (batch|bunch|load), (that|this) group, (on|for) any]
group.rest: [(the|) rest, (everyone|everybody) else, the others, remainder, (whoever|everyone|everybody) (is|) (left|remaining), (the|all|your|my) remaining]
group_lead: [all, those, these, the, your, my, our, other, last, first, remaining, next, final, following]
more: [more, additional, new, others, further]
not_group: [(copy|copied|got|have|roger|thats|that is|received) (them|) all, all (right|set|clear|done|good|units|stations|hospitals|copied|day|over|the way|i have|ive got|for now),
  at all, both (legs|arms|ankles|wrists|hands|feet|eyes|knees|femurs|lungs|sides|hips|shoulders|directions|lanes|cars|vehicles|ears|forearms|lower|upper),
  (thats|that is) (everyone|everybody|all of them), each other]
together: [with, alongside, joins, joining, same (rig|unit|ambulance|medic|bus|ride) as]
travel: [go, goes, going, ride, rides, riding, stay, stays, staying, keep, send, put, putting, load, loaded, along, in, together, joins, joining, travel, travels]
beside: [with, next to, beside, as, near, behind]
# "Pulling pipe off the others" says nothing of them.
bystanding: ["off", from, behind, beside, near, than, helping]
comparison: [same as, just like]
quantity: [any of, all of, each of, either of, of]
# Radio codes that look like numbers.
radio_code: [ten four, 10 4, ten nine, ten twenty, five by five]
injury_heading: [injury, injuries, trauma]
staying: [stay, stays, staying, remains]
along: [along with, plus, as well as, together with]
synonyms: [mom mother mum, dad father, grandma grandmother, grandpa grandfather, child kid kiddo, cyclist bicyclist bike,
  fracture fractured broken fx, laceration lac lacs cut cuts, abdomen abdominal belly, pelvis pelvic, gunshot gsw, burn burns burned]
same: [same, also, too, as well, likewise, ditto, so (does|is|do|will|can)]
same_place: [same (hospital|place|destination|facility|spot), there (too|as well|also), (goes|go|going|him|her|them) there, (send|take|bring|put) (him|her|them) there]
same_unit: [same (rig|unit|ambulance|medic|bus|ride|helicopter), (on|in) (that|the same) (rig|unit|ambulance), (also|) (on board|aboard) (too|as well|is)]

# ---- Transport

destination_lead: [to, toward, towards, for, into, destination, dest, use, its, it is, thats, be, go, goes, going, gets, make it, make that,
  try, do, route, enroute, him, her, them, headed, heading, with, stays, staying, stay]
destination_verb: [(send|take|bring|transport|route|divert|fly|run|move|switch|reroute) (him|her|them|it|both|that one|) to, (goes|go|going|headed|heading|en route|enroute|transporting|coming|comes) to, destination (is|will be|)]
carrying: [has, have, taking, takes, transporting, carrying, got, with, loaded, loading, hauling, is taking, will take, leaving with, has got, is got, is going to take, gets, conveying, picked up, take, holds]
unit_lead: ["on", in, with, aboard, by, via]
# Said of an ambulance that has nobody aboard.
unit_unused: [landing, inbound, staged, staging, standing by, out of service, blocked in, broke down, on final, on my other]
aboard_lead: [(patient|patients|one|ones|everyone|everybody|both|two|three|guy|lady|man|woman) (on|in|aboard)]
order: [send, bring, take, put, assign, lets (send|take|get|put|run|have), use, (i|we) want]
goes_first: [first]
destination_tail: [for, (will|can|ll|) (take|takes|accept|accepts|have), gets, will get, is taking, has accepted, accepted, wants, it is, too, as well, instead, bound]
own_hospital: [(to|with) (us|me), (comes|come|coming|goes|go|him|her|them|one|both|it|that|all) (right|straight|on|over|) here, here (too|as well|instead|again),
  (comes|come|coming|him|her|them) our way, (well|we will|we can|ill|i will) take (him|her|them|it|both|that|those|the), our (place|facility|er|ed|door|hospital), (hes|shes|theyre|is|are) (mine|ours), (well|ill) (take|have|see) (grandma|grandpa|mom|dad|your|the)]
# Either end's words for the base hospital, and for the patients bound there.
our_end: [here, us, me, we, were, well, weve, i, ill, our, ours, mine, my, you, your, yours, this way, ourselves, base]
our_patients: [mine, ours, yours, (my|our|your) (two|three|four|five|pair|ones)]
there: [there, that way, (that|the) (hospital|place)]
own_hospital_alone: [here, mine, ours, us]
# The field's way of naming the base hospital.
your_hospital: [(to|for) you, your way, your (place|facility|er|ed|door|hospital)]
not_own: ["off", out, care of, a look, it from, your word, a report, report]
own_beds: [(we|i) (can|will|could) (take|accept|do|handle|give you|offer), (well|ill) (take|do), (we|i) have (room|beds|space), for us, here, ourselves, on us, our (beds|ed|er), were (now|) (at|down to|good for), us, were (open|good) for]
hospital_word: [hospital, medical center, regional medical center, er, ed, medical]
call_tail: [base, control, base hospital, MICN, clear, out, copies, copy that go, go ahead, standing by, listening, here, calling, from, receiving, this is, on the air, is clear, how do you]
# In "Harbor Med Com to Mercy base".
hail_joint: [to]
base_title: [base, control, MICN]
go_ahead: [go, go ahead, go for it, send it]
call_lead: [this is, from, calling, thanks, thank you, hello, hi, morning, evening]
medcomm: [med com, medcom, med comm, medcomm, med comms, medcon, med con, medical communications, medical, transport group, transport]
place_lead: [of, in, near, outside, past, through, downtown, out of, off, between, leaving, northbound, southbound, eastbound, westbound]
place_tail: [road, rd, street, avenue, ave, boulevard, blvd, drive, lane, way, highway, freeway, canyon, grade, exit, offramp, off ramp, onramp, on ramp, pass, creek,
  airport, fire, police, pd, sheriff, line, high, school, park, mall, fair, fairgrounds, center, college, court, circle, place, parkway, trail, bridge, lake, block, ems, coroner, duty]
hospital_patients: [patient, patients, ones, group, pair, folks, people, run, load]
diversion: [(on|to) (diversion|divert|bypass), diverting, (is|are|now) closed, closed to, (is|are) on internal disaster]
off_diversion: [off (of|) (diversion|divert|bypass), (is|are) back open, (is|are) open again, reopened, no longer on (diversion|divert)]
refusal_tail: [(cant|cannot|can not|wont|will not|is unable to|couldnt|isnt going to) (take|accept|handle|do), (is|are|just went|went) (now|) (full|out|closed|maxed|on diversion|on divert|on bypass|not an option|too far|a no|no good|tapped out|slammed|down),
  refused, refuses, declined, declines, (just|) lost, has no, is not, isnt, doesnt, does not, hasnt, has not, said no, says no, turned]

eta: [ETA, estimated (time of|) arrival, (travel|transport|flight|drive) time, eat a]
minutes: [minute, minutes, min, mins]
out: [out]
minutes_out: [out, away, eta, (transport|flight|drive|ride|travel) (time|), to]
not_eta_lead: [give (me|us), (done|ready|back|complete|finished) in, for, within, every, after, another, last, past, need, wait, delayed, down, trapped, took, take]
not_eta_tail: [ago, of, from now, later, prior, before, or so ago, until, left, to extricate, to get]
eta_verb: [there in, arrive in, arriving in, to you in, at your door in, landing in, with you in, see you in, arrival in, reach you in, arrive, arrival, there in, (theyre|they are) saying, they say, estimating]
hours: [hour, hours]
duration.15: [quarter (of an|) hour]
duration.30: [half an hour, half hour, a half hour]
duration.60: [an hour]
departure: [left, leaving, leaves, departed, departing, departs, departure, depart, off scene, off the scene, cleared, lifted, lifting, lift off, liftoff, wheels up, rolled, rolling,
  pulled out, pulling out, en route, enroute, transported, transporting, transport time, time out, out at, gone, took off, airborne, off at, away at, out the (gate|door), off the ground, went out, out of here]
clock_lead: [at, time, as of]
clock_tail: [hours, oclock, on the clock, on my watch, by my watch]
half_day.am: [AM, in the morning]
half_day.pm: [PM, in the (afternoon|evening)]
other_time: [arrived, arriving, arrival, pronounced, time of death, onset, since, applied, tourniquet, last seen, last known well, started, given, declared, terminated, terminating, the time is, poll, extricated]
disposition.refused: [(refused|refuses|refusing|declined|declines|declining) (transport|care|treatment|to go|ambulance|the ambulance|all care), AMA, against medical advice,
  (signed|signing|is|a) (a|) refusal, refusing, (doesnt|does not|dont) want (to go|transport|an ambulance|to be transported|a ride), (signed|signing|signs) (a release|the release|the paper|the form|a waiver), wont go, not going anywhere, (he|she) signed]
releasing: [released, releasing, release]
disposition.released: [released (at|on|from) (the|) scene, treated and released, released to (his|her|their|a) (parent|parents|mother|father)]

# ---- Counts and beds

zero: [no, none, nothing, zero, no room for, cant take any, no more, not any, (cant|cannot|wont) (do|take|accept|handle) any]
exhausted: [full, out of, closed, gone, cant, cannot]
single: [single, another, lone]
figure_glue: [more, open, available, bed, beds, for, of, the, are, x, additional, confirmed, patients, spots, slots, who are, that are, of them, them, further, new, only]
count: [count, counts, counted, total, totals, tally, triage, triaged, numbers, patients, victims, casualties, breakdown, so far, makes it, makes us, makes me, puts (us|me) at, brings (us|me|it) to]
total_tail: [total, (patients|victims|casualties|people|injured|souls) (total|in all|altogether|)]
total_lead: [total (of|is|count is|), count (of|is)]
beds: [bed, beds, poll, availability, available, capacity, room, (can|will) (take|accept|do|handle), open, good for, (well|ill|we will|i will) take, offering, offers, can (give you|manage), open for]
update: [update, updated, updates, new (numbers|poll|count|beds|bed|figures|availability|total), now, second (poll|round), re poll, repoll, repolled, fresh, latest, down to, up to, revised,
  just called, called back, opened up, freed up, remaining, left, recount, changed, changes, current]
theirs: [their, they (have|can|will|are), theyre, theyve, theyll]
beds_at: [at, from, for, over at]
motion: [to, go, goes, going, send, sending, take, bring, transport, transported, transporting, put, loaded, gets, on]

any_category: [total, in all, altogether, any (category|color|colour|kind|type|acuity), of anything, regardless]
# Totals by hospital. Those that are only `already_sent` count as totals when two hospitals have a bare number each.
hospital_totals: [(totals|total|tally|count|counts|numbers|breakdown) (by|per|for each) (hospital|facility|destination),
  (hospital|destination|transport|final) totals, (to|) recap]
already_sent: [sent, transported, went, received, totals, so far, in all]
sent_glue: [to, at, went, sent, transported, patient, patients, total, in all, has, have, got, had, received, took, is, with, a total of]
# Between a hospital and its beds, where no category is given.
beds_glue: [at, has, have, got, is, with, says, can, will, could, take, do, accept, handle, now, only, just, still, also, another, room for, good for,
  open for, down to, up to, offers, is offering, bed, beds, open, available, patient, patients, a total of]
# Just before a hospital's figure, these make it something other than a firm offer of beds.
not_offered: [(cant|cannot|can not|couldnt|wont|will not|unable to|not able to) (take|accept|handle|do), (doesnt|does not|dont|do not) have]
already_received: [(has|have|already) taken, already took, received, (was|has been|have been) sent]
perhaps_offered: [(might|may|maybe|possibly) (be able to|) (take|accept|handle|do|have), already (has|have|got)]
# After word of a walk-in, these turn back to the beds.
room_left: [take, accept, handle, down to, leaves, leaving, (now|still|only) (has|have)]
no_beds: [none, nothing, no (beds|room|more), full, (cant|cannot) take (any|anyone)]
not_beds: [of, mile, miles, hour, hours, doctors, nurses, surgeons, ambulances, units, rooms, (operating|trauma) (room|rooms|bay|bays), walk (in|ins)]

# ---- Diversion

diversion_noun: [diversion, divert, bypass]
goes_on: ["on", onto, (went|gone|moved) to, declared, declaring]
comes_off: ["off", off of, (no longer|not|isnt|arent) on, (lifted|ended|dropped|cancelled|canceled) (its|their|our|the|)]
lifted: [(is|has been|was|) (lifted|over|cancelled|canceled), (has|) ended]
closing: [(is|are|were|theyre|now|just|has|have) closed, is diverting, on internal disaster, (is|are|were|theyre) (now|) saturated, (on|at) (ED|ER|) saturation]
reopening: [back open, open again, reopened, (off|no longer on) (ED|ER|) saturation, no longer saturated]
# These two count only before a kind of patient.
turning_away: [closed, diverting, (cant|cannot|can not|wont) (take|accept), (not|isnt|arent|no longer) (taking|accepting)]
taking_again: [open, (can|will) (take|accept), (is|are) (taking|accepting)]
closed_to.trauma: [trauma, traumas, trauma patients]
closed_to.ct: [CT, CTs, cat scan, CT (scan|scans|scanner)]
closed_to.saturation: [saturation, saturated, (ED|ER) (saturation|sat)]
closed_to.stemi: [STEMI, STEMIs, cath lab]
closed_to.stroke: [stroke, strokes]
closed_for: [for, to, due to, because of, any, new, more, only, just]
# After one of the kinds, these make it something else.
closed_to_tail: [center, centers, bed, beds, team, surgeon, alert]
partly: [partial, limited]
wholly: [full, total, complete]
everything: [all, everything, anything, everyone, everybody, ambulances, ambulance, (new|) patients, us, now, the (moment|night|day|next)]
only: [only]
scanner: [CT, CT scanner, cat scan, cat scanner, scanner]
broken: [down, broken, broke, offline, off line, out of (service|order), (not|isnt) working, inoperative, (is|went) out]
mended: [back up, up again, back (on line|online|in service), working (again|now), fixed, repaired, up and running]
# Between a hospital and its status.
status_glue: [is, are, was, has, have, had, been, just, now, still, also, both, all, currently, went, gone, going, goes, came, come, coming, back,
  officially, temporarily, says, said, reports, reporting, advises, called, the, its, but, that, hospital, ER, ED]
placed_at: [at, into, in]
sent_to: [to, into]
this: [this, that, here, there]
listing: [and, plus, "&"]
we: [we, were, weve, our]
they: [they, theyre, theyve, their]
# Before or within a statement, these make it something less than a fact.
unsettling: [if, unless, in case, whether, once, when, until, might, may, could, should, would, will, going to (go|be), about to, expect, expecting,
  not, isnt, arent, hasnt, havent, never, (was|had been) on, used to, need, needs, want, ask, find out, tell, watch for, any,
  (dont|do not|didnt|did not|cant|cannot) (have|see|find|show|think), (do|did|have) you (have|see|show|got|seen), no (sign of|word from), waiting (for|on),
  (nobody|no one) said, (is|are) (due (in|at)|expected), supposed to, was (in|at) staging, (almost|nearly) (at|in|on), get, neither, nor]

# ---- Staging

staging: [staging]
in_staging: [(in|at|into|inside) (the|ambulance|) staging, (arrived|reported|returned|made it|got|back|added) to staging, (entered|entering|reached) staging]
# Only during an incident: on other days a unit stages down the street from a call.
staged: [staged, is staging]
# Only in talk to or from Staging.
present: [here, arrived, arriving, on scene, (pulled|pulling|checked|checking|rolled) (in|up), holding, available, standing by, empty]
not_yet_here: [en route, enroute, on (the|its|their|our) way, responding, coming, headed, heading, inbound, ETA, (minute|minutes) (out|away), stuck,
  (go|report|proceed|respond|return) to]
unstaged: [(left|leaving|leaves|departed|departing|cleared|clearing|out of|exited) staging, (released|cleared|clear|gone|departed|pulled) (from|of) staging, no longer (in|at) staging]
# Only of a unit that is in staging.
dismissed: [released, (back in|out of|returning to) service, (returning|going back) to quarters, demobilized, sent home]
care.ALS: [ALS, advanced life support]
care.BLS: [BLS, basic life support]
wanting: [need, needs, want, request, requesting, send]
# A unit's name that is no company's.
unit_type: [med, medic, paramedic, ambulance, unit, rescue, bus, copter, helicopter, air (squad|unit|ambulance)]
agency_lead: [from, with]
agency_tail: [fire, fire (department|district), ambulance, EMS]

# ---- Walk-ins

walk_in: [walk (in|ins), walkin, walkins, self (transport|transports|presenter|presenters)]
# Only with a hospital.
came_alone: [walked (in|into), self (transported|presented), drove (himself|herself|themselves), (showed|turned) up (at|in),
  (by|in a|via) (private|personal) (car|vehicle|auto), (by|via) POV, came in on (his|her|their) own]
our_door: [our (ER|ED|lobby|door|doors|waiting room|emergency (room|department)|hospital|triage desk), (the|) front (desk|door) here, here at (the|) (base|hospital)]
from_scene: [(from|of) (your|the|this|that) (scene|incident|MCI|crash|wreck|accident|fire|bus|collapse), one of yours]
unrelated: [unrelated, not (yours|related|ours|from (your|the|this)), (different|another|separate) (wreck|crash|incident|accident|call|scene), nothing to do with]

# ---- Stance

correction: [correction, corrections, correct that, correcting, (im|i am|) sorry, i mean, i meant, make (that|it), scratch that, strike that, belay that,
  disregard (that|), check that, actually, i (misspoke|misread), no wait, wait no, rather, excuse me, pardon me, oops, should (be|read|have been), let me (correct|fix), fix, amend, (is|was|thats|its|that|it|you|one) wrong, wrong (line|number|tag|patient|one|hospital|unit|age|row|column), (had|read|gave) (it|that|you that) (backwards|backward), transposed, i beg your pardon, my (mistake|bad|error|fault), (made|making) (a|an) (mistake|error), (wrote|copied|read|had|got) (it|that) (down|) wrong, whoops]
# Said after the correction as often as before it.
apology: [my (mistake|bad|error|fault)]
denial: [negative, "no", nope, incorrect, thats not right, not quite, i said]
change: [upgrade, upgraded, upgrading, downgrade, downgraded, downgrading, re triage, retriage, re triaged, retriaged, re triaging, retriaging, change, changed, changing, changes, switch, switched, switching,
  divert, diverted, diverting, reroute, rerouted, rerouting, re route, redirect, redirected, redirecting, instead, cancel, (make|making|makes) (him|her|them), bump, bumped, bumping, deteriorated, deteriorating,
  worse, improved, crashing, crashed, has (since|) died, just died, move, moving (him|her|them), moved, swap, swapped, new (destination|eta|unit|plan), update, updated, revised, no longer, turn (him|her|them|it) around, after all, reassign, reassigned, pull (him|her|the), call (him|her), calling (him|her), re tagging, retagging, re tagged, raising]
now: [now, new]
negation: [not, isnt, arent, wasnt, never, no longer, negative (on|for|to), no (on|to|go on|go for), cancel, cancelled, canceled, scratch, forget, disregard, skip, instead of, rather than, avoid, except, other than,
  (dont|do not|cant|cannot|wont|will not|shouldnt|no one|nobody|nothing|none|no more) (else|more|) (send|take|bring|use|go|goes|be using|using|going|want|be going|to) (him|her|them|it|anyone|anybody|any more|anything|) (else|) (to|at|),
  not (going|headed|taking (him|her|them)) to, nothing (back|yet|) from, no (word|answer) from, (call|calling|notify|check with|checking with|ask|asking|tell|let|polling|heard from), neither is, neither one is, (nothing|none|nobody|no one|neither) (is|) (for|to|going to|at), no more (for|to|at), remove, removing, pull (him|her) (off|from), none of (them|those|these) (is|are), then no]
withdrawing: [cancel, cancelled, canceled, scratch, disregard, forget, strike, never mind, take (that|it) (back|off), hold off]
former: [from, was, were, originally, previously, had been, formerly, used to be, (had|gave you|called|told you|gave) (him|her|them|it|that|) (as|), you said]
affirmation: ["yes", yeah, yep, yup, affirm, affirmative, correct, thats (right|correct|fine|good), that works, works, approved, fine, sure, absolutely, go ahead (with|and), sounds good, do it, you bet, they can, (is|are) (fine|good|okay), go right ahead, can do, will do, agreed, good (call|idea|plan), no problem, okay with, thatll work, you got it, all yours, of course]
acknowledgement: [copy, copied, copies, roger, got it, okay, ok, received, understood, ten four, 10 4, i (have|show|copy|read|got), read back, reading back, readback, confirm, confirming, to confirm, thats, so, all right, alright]
# The other end beginning to speak.
reply: [copy, copied, roger, got it, received, understood, thanks, thank you, affirm, affirmative, negative, okay, all right, ten four]
copy_tail: [copy, copied, roger, got it, received, understood, thanks, thank you]
about: ["on", for, about]
contact: [call, calling, notify, check with, checking with, ask, asking, tell, let, polling, heard from, (waiting|wait) (on|for|to hear from)]
question: [(can|could|should|shall|may|do|does|did|will|would|is|are|was|were|have|has) (i|we|you|he|she|they|that|it|there|anyone|anybody), what, whats, where, wheres, which, who, whos, how, hows, when, any chance, you said, you want, say again, confirm, any, anything, anyone, anybody]
question_verb: [can, could, should, does, did, will, would, is, was, are, do, has]
request: [request, requesting, requests, (id|we would|i would|wed|hed|shed|theyd) (like|prefer|rather), (wants|want|wanted|asking|asked|asks|hoping|wishes) (to go|for|to be taken|), prefers, thinking, suggest, recommend, (closest|nearest) (is|hospital is), (i|we) (was|were) (going|planning|about) to]
# Someone else's wish, which is no order.
wishing: [wants, prefers, (is|are) (asking|begging|hoping), would (prefer|rather)]
supposing: [if, unless, in case, might, may need]
prompt: [need, needs, say again, repeat, give me, didnt (get|catch|copy), missed, missing, go again, verify, confirm, advise, how about, what about, broke up, stepped on]
asks.age: [age, ages, how old]
asks.gender: [sex, gender]
asks.tag: [tag, tags, last four]
asks.category: [category, color, colour, status]
asks.trauma_step: [step, steps]
asks.crams: [CRAMS]
unit_glue: [number, unit]
through: [through, thru]
asks.unit: [unit, units, ambulance, rig, who has, whos (got|taking|transporting)]
asks.eta: [ETA, how (long|far)]
asks.departed: [what time, departure, when did, time (out|off scene), (lift|departure|transport) time, time they left]
asks.destination: [destination, destinations, where]

# ---- Numbers that are something else

measure: [mile, miles, mph, feet, foot, ft, yard, yards, meters, inch, inches, centimeter, centimeters, cm, millimeters, percent, "%", degrees, gallons, pounds, lbs, kilos, kilograms,
  milligrams, mg, micrograms, mics, mcg, grams, liters, ccs, cc, mls, ml, gauge, lead, joules, parts per, ppm, hour, hours, seconds, times, story, stories, floors, acres,
  (car|vehicle|alarm|lane|lanes), cars, vehicles, trucks, ambulances, ground, helicopter, helicopters, units, rigs, engines, buses, hospitals, beds, doses, rounds, ribs, fingers, out of ten, weeks (pregnant|along|gestation),
  months (pregnant|along), moment, second, sec, minute ago, thing, question, transported, accounted]
numbered: [highway, hwy, route, interstate, freeway, state route, mile marker, marker, exit, engine, truck, battalion, squad, division, tower, traffic, tac, channel, gate, room, floor, building, apartment, suite,
  station, code, pier, dock, lot, flight, track, platform, northbound, southbound, eastbound, westbound, hazmat, patrol, car, plate, incident number, times, o times, extension, zone, row, line, berth, bore]
route_lead: [(on|off|of|along) the, i, us, x, pain]
date_lead: [in, at, since, until, by, around, before, after, lot, back in]
street: [street, st, avenue, ave, road, rd, boulevard, blvd, drive, lane, way, court, block, place, circle, freeway, highway, northbound, southbound, eastbound, westbound]

vital.BP: [blood pressure, pressure, pressures, BP, systolic]
vital.P: [pulse, pulses, heart rate, HR, tachy, tachycardic, rate]
vital.R: [respirations, respiration, resps, resp, respiratory rate, resp rate, RR, breathing]
vital.SpO2: [sat, sats, satting, saturation, o 2 sat, o two sat, spo 2, s p o two, pulse ox, oxygen]
vital.GCS: [GCS, glasgow, glasgow coma (scale|score)]
vital.Glucose: [glucose, sugar, blood sugar]
vital.CO: [CO level, carbon monoxide level, SpCO]
vital.EtCO2: [end tidal, capnography]
vital.Temp: [temp, temperature]
vital.Cap refill: [cap refill, capillary refill]
vital_tail.BP: [systolic, palp, by palp]
vital_tail.R: [breaths, a minute]
vital_tail.P: [beats]
over: [over, /]
crams: [CRAMS, cram, crams score, crams scale]
consciousness: [alert, awake, alert and oriented, awake and alert, oriented, a and o, a & o, conscious, unconscious, unresponsive, responsive, lethargic, confused, disoriented, altered, drowsy, obtunded, combative, dazed, groggy, sleepy,
  (responds|responsive|responding) (only|) to (pain|voice|verbal|painful stimuli) (only|), (not|) (following|follows|obeys|obeying) (simple|) commands, semi conscious, in and out]

injury: [injury, injuries, injured (arm|leg|back|knee), trauma, fracture, fractures, fractured, fx, broken, laceration, lacerations, lac, lacs, cut, cuts, abrasion, abrasions, scrape, scrapes, scratches, bruise, bruises, bruised, bruising,
  contusion, contusions, burn, burns, burned, burnt, singed, soot, pain, pains, painful, sore, soreness, ache, tender, tenderness, deformity, deformed, dislocated, dislocation, sprain, sprained, twisted, strain, swelling, swollen,
  amputation, amputated, avulsion, degloving, degloved, crush, crushed, impaled, impalement, evisceration, penetrating, puncture, wound, wounds, gunshot, GSW, shot, stab, stabbed, stabbing, shrapnel, blast, bleeding, bleed, hemorrhage, hematoma,
  flail, pneumo, pneumothorax, hemothorax, concussion, whiplash, numbness, numb, tingling, paralysis, paralyzed, weakness, dizzy, dizziness, headache, nausea, nauseous, nauseated, vomiting, seizure, seizures, seizing, syncope, fainted,
  wheezing, wheezes, stridor, cough, coughing, (short|shortness) of breath, (difficulty|trouble|labored) breathing, respiratory distress, dyspnea, inhalation, irritation, tightness, cramping, contractions, pregnant, asthma, asthmatic,
  hypothermia, hypothermic, heat (stroke|exhaustion), shock, rigid, distended, unstable, tourniquet, (loss of|lost) consciousness, LOC, road rash, seat belt (mark|sign), seatbelt (mark|sign), ejected, anxiety, overdose, cardiac arrest, blood thinner, blood thinners,
  ringing, drowning, frostbite, blisters, rash, gash, nosebleed, intubated, apneic, diabetic, graze, bump, bumps, knocked out, blown pupil]
body: [head, skull, scalp, face, facial, forehead, eye, eyes, ear, ears, nose, jaw, lip, lips, teeth, mouth, chin, cheek, airway, throat, neck, spine, spinal, c spine, chest, rib, ribs, sternum, sternal, lung, lungs, abdomen, abdominal, belly, stomach, flank,
  pelvis, pelvic, hip, hips, groin, shoulder, shoulders, collarbone, clavicle, arm, arms, humerus, elbow, forearm, forearms, wrist, wrists, hand, hands, finger, fingers, thumb, leg, legs, thigh, femur, femurs, knee, knees, shin, tibia, tib fib, ankle, ankles, heel, toe, toes, torso, extremity, extremities, skin,
  (lower|low|upper|his|her) back, back injury, pupil, foot, feet]
not_injury: [trauma (center|centers|step|steps|bay|team|criteria|base|surgeon|alert|activation|system|beds), burn (center|unit|beds), head (on|count|to|over|for|out|back), MCI trauma, trauma MCI, on the shoulder, (right|left) shoulder of,
  hand (off|over), on hand, (you|youre|you are|you were) (cut|broken), cut (out|off), eye on, eyes on, break break, give me a hand, no trauma, chief complaint, trauma report, (stroke|sig|stemi|sepsis) alert, not trauma]
coloured: [car, truck, pickup, van, sedan, SUV, shirt, jacket, jersey, hair, smoke]
described: [damage, delay, pain, injuries, injury, bleeding, cuts, burns, wounds, everything, it all, car, truck, vehicle, smoke, light, sky, shirt, jacket, hair, color, sputum]

# ---- The incident, and traffic that is not ours

# On an ordinary call: how the patient is introduced, and who else may be given an age.
patient_lead: [with, have, got, transporting, bringing (you|in|), patient, pt, rider, driver, for, picked up, (report|call) on]
bystander: [wife, husband, mother, mom, father, dad, son, daughter, sister, brother, grandmother, grandfather, grandson, granddaughter,
  cousin, aunt, uncle, children, kids, girlfriend, boyfriend, partner, friend, neighbor, roommate, coworker, bystander, witness, caller,
  babysitter, caregiver, coach, teacher, clerk, nurse, officer]
when: [when, since, ago, died]
level: [level]
level_numeral.1: [i]
level_numeral.2: [ii]
level_numeral.3: [iii]
not_level: [trauma center, center, trauma centers, of the]
declaration: [MCI, (multi|mass|multiple) casualty, expanded medical emergency, declaring]
named: [(calling|naming) (this|it) (the|), incident name is, (this is|for) the]
incident: [incident, IC]
incident_number: ["(incident|event|CAD|MCI) (number|#|ID)", (incident|CAD)]
number_glue: [is, its, will be, going to be, reads, as, now, for (this|the|your) (one|incident|call|log|records), for you, on this, for this]
other_incident: [police, sheriff, CHP, other, previous, last, old, their, not]
dash: [dash, hyphen]
type.Trauma: [collision, crash, pileup, pile up, rollover, roll over, head on, wreck, accident, TC, MVA, MVC, derailment, collapse, explosion, shooting, stabbing, active shooter, (versus|vs), on its side, overturned, into (a|the) crowd, embankment, stampede, MCI trauma, trauma MCI, overturn, struck by, plane down]
against: [versus, vs]
type.Hazmat: [hazmat, leak, spill, exposure, carbon monoxide, fumes, overspray, pesticide, chlorine, ammonia, chemical]
type.Medical: [food poisoning, heat (illness|exhaustion), overdoses, outbreak, MCI medical, medical MCI]
type.Fire: [(structure|house|apartment|brush|building|kitchen) fire]
location_lead: [(we are|were|im|i am|located|location is) (on|at|in), northbound, southbound, eastbound, westbound, highway, interstate, at, "on"]
road_word: [the (one|five|ten|fifty|1|5|101), mile marker, corner of, intersection]
vehicle: [plate, plates, registered, suspect, suspects, warrant, warrants, registration, stolen, citation, citing, no wants, valid, radio test]
stray: [dispatch, command, staging, engine, battalion, truck company, ladder, tender, dozer, suspect, suspects, subject, plate, plates, license, registered, warrant, warrants, last seen, traffic stop, pursuit, custody, rp, reporting party, caller,
  respond, responding to, quarters, cross (street|of), tow, hydrant, burglary, theft, robbery, disturbance, bolo, be on the lookout, missing (person|juvenile|child), code (four|six|seven), k 9, CHP, IC, adam, david, lincoln, sam, alarm, patrol, welfare check, map page, date of birth, dob, driver license, armed, caltrans, all units, all stations, cessna, security to]
