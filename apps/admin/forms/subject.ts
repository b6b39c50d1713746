import { createContext } from 'react';

/** The thing that a form edits, when others may change it while the form is open. */
interface FormSubject {
  /** The subject has changed since the form was filled. */
  isStale: boolean;
  /** Refills the form from the current subject, and lists the changes. Undefined if the form no longer applies. */
  catchUp: () => Promise<string[] | undefined>;
}

export const FormSubjectContext = createContext<FormSubject | undefined>(undefined);
