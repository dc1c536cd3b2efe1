create schema linkage;

create table linkage.crosswalk (place varchar, source varchar, person_id varchar);

create table linkage.candidates (record_id varchar, other_record_id varchar, probability double, is_doubtful boolean);
